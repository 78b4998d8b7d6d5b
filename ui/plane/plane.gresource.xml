<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/parasol/Parasol/plane">
    <file>plane.css</file>
    <file preprocess="xml-stripblanks">plane-controls.ui</file>
    <file preprocess="xml-stripblanks">plane-panel.ui</file>
    <file preprocess="xml-stripblanks">plane-readout.ui</file>
    <file preprocess="xml-stripblanks">plane-slider.ui</file>
  </gresource>
</gresources>
