<?xml version="1.0" encoding="UTF-8"?>
<!-- Products that need free space. Each is 600 wide, about its origin, and 500 deep. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="serviced" version="1" date="2026-12-21">
  <manufacturer name="Test"/>
  <class id="Unit" isA="Product">
    <property id="Front" role="selection" type="Dimension"/>
    <property id="Beside" role="selection" type="Dimension"/>
    <mapping model="IFC"><target class="IfcBoiler"/></mapping>
  </class>
  <series id="Boiler" class="Unit">
    <selection>
      <choose property="Front" values="100..6000 step 100"/>
      <choose property="Beside" values="100..6000 step 100"/>
    </selection>
    <geometry>
      <mounting on="floor" gap="50"/>
      <box x="-300" dx="600" dy="500" dz="1800"/>
      <space kind="access"><box x="-300" y="500" dx="600" dy="Front" dz="1800"/></space>
      <space kind="operation"><box x="300" dx="Beside" dy="500" dz="1800"/></space>
      <space kind="transport"><box dx="9000" dy="9000" dz="9000"/></space>
    </geometry>
  </series>
  <series id="Island" class="Unit">
    <selection>
      <choose property="Front" values="100..6000 step 100"/>
      <choose property="Beside" values="100..6000 step 100"/>
    </selection>
    <geometry>
      <mounting on="floor"/>
      <box x="-300" dx="600" dy="500" dz="1800"/>
      <space kind="access"><box x="-300" y="500" dx="600" dy="Front" dz="1800"/></space>
      <space kind="operation"><box x="300" dx="Beside" dy="500" dz="1800"/></space>
      <space kind="transport"><box dx="9000" dy="9000" dz="9000"/></space>
    </geometry>
  </series>
  <series id="Cassette" class="Unit">
    <selection>
      <choose property="Front" values="100..6000 step 100"/>
      <choose property="Beside" values="100..6000 step 100"/>
    </selection>
    <geometry>
      <mounting on="ceiling"/>
      <box x="-300" dx="600" dy="500" dz="200"/>
      <space kind="access"><box x="-300" y="500" dx="600" dy="Front" dz="200"/></space>
      <space kind="operation"><box x="300" dx="Beside" dy="500" dz="200"/></space>
      <space kind="transport"><box dx="9000" dy="9000" dz="9000"/></space>
    </geometry>
  </series>
</catalogue>
