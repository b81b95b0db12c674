<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fcas-study">
    <comment>FCAS Workbench study</comment>
    <sub-class-of type="text/plain"/>
    <icon name="fcas-workbench"/>
    <glob pattern="*.fcas"/>
  </mime-type>
  <mime-type type="application/x-fcas-bundle">
    <comment>FCAS Workbench study with its data</comment>
    <sub-class-of type="application/zip"/>
    <icon name="fcas-workbench"/>
    <glob pattern="*.fcasz"/>
  </mime-type>
</mime-info>
