benchmark('solver', files('bench.py')[0], args: cli, timeout: 0, verbose: true)
