<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.fcas.workbench</id>
  <name>FCAS Workbench</name>
  <summary>Study metering and market rules for frequency control</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      A workbench for electricity-market engineers. Load frequency traces and response profiles, choose sampling
      rates, integration rules and window methods, and explore the errors that follow.
    </p>
    <p>
      It also studies an inertia and frequency control market, regulation mileage and five-minute settlement, and
      exports figures, tables and reports that are ready to print.
    </p>
  </description>
  <launchable type="desktop-id">fcas-workbench.desktop</launchable>
  <provides>
    <binary>fcas</binary>
    <binary>fcas-workbench</binary>
    <mediatype>application/x-fcas-study</mediatype>
    <mediatype>application/x-fcas-bundle</mediatype>
  </provides>
  <releases>
    <release version="0.3.0" date="2027-01-02"/>
    <release version="0.2.0" date="2026-12-24"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
