/* The tidy partition. */
#pragma once

#include "solver/case.h"
#include "solver/ledger.h"

void ps_stratify(PsLedger *ledger, const PsContext *context);
