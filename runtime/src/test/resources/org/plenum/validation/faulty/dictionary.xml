<dictionary xmlns="urn:plenum:iso16757" format="1" id="faulty" version="1" date="2026-01-01" supplier="Example">
  <class id="Box">
    <definition>A box.</definition>
    <property id="Size"/> <!-- warning definition: Size has no <definition> -->
    <property id="Mass" guid="7"><definition>Its mass.</definition></property> <!-- error identifier: not a GUID -->
  </class>
  <class id="Hen" isA="Egg"><definition>A hen.</definition></class> <!-- error class: Hen > Egg > Hen -->
  <class id="Egg" isA="Hen"><definition>An egg.</definition></class> <!-- error class: Egg > Hen > Egg -->
</dictionary>
