<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.halfmoon.Halfmoon</id>
  <name>Halfmoon</name>
  <summary>Play tonewheel, church and theatre organs</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Halfmoon is a virtual organ console for MIDI keyboards and touchscreens. It models a tonewheel organ with its
      rotary speaker, and church and theatre pipe organs. It plays along with MIDI files, records, imports GrandOrgue
      and Aeolus organs, and takes a tablet as its stop jamb. An LV2 plug-in comes with it.
    </p>
  </description>
  <launchable type="desktop-id">halfmoon.desktop</launchable>
  <provides>
    <binary>halfmoon</binary>
    <mediatype>audio/midi</mediatype>
  </provides>
  <supports>
    <control>touch</control>
    <control>pointing</control>
    <control>keyboard</control>
  </supports>
  <content_rating type="oars-1.1"/>
</component>
