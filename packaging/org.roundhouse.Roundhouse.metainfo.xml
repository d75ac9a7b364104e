<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.roundhouse.Roundhouse</id>
  <name>Roundhouse</name>
  <summary>Maintenance planning for depots</summary>
  <summary xml:lang="de">Instandhaltungsplanung für Werkstätten</summary>
  <summary xml:lang="zh_CN">检修基地的检修计划工具</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Load a fleet's spreadsheets, fit or type its parts' lifetimes, and draw the reliability block diagram. Roundhouse
      finds the maintenance schedule that costs least, failures included, and shows it as a Gantt chart to try
      changes on and as job sheets for the shop floor.
    </p>
  </description>
  <launchable type="desktop-id">roundhouse.desktop</launchable>
  <provides>
    <binary>roundhouse</binary>
    <binary>roundhouse-cli</binary>
    <mediatype>application/x-roundhouse</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
