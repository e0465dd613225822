<catalogue xmlns="urn:plenum:iso16757" format="1" id="faulty" version="1" date="2026-01-01">
  <manufacturer name="Example" gln="9520000000012"/> <!-- error gln: give the check digit 1 -->
  <class id="Box">
    <property id="Size" role="selection" type="integer"/>
    <property id="Mass" unit="kg"/>
    <property id="Left" type="real"/>
    <property id="Right" type="real"/>
    <property id="Hidden" type="real" applicable="false"/>
    <property id="Odd" unit="blorps"/> <!-- error property: blorps -->
    <property id="Load" role="bss" unit="W"/>
    <property id="Heat" role="dynamic" unit="W"><parameter property="Load"/></property>
    <property id="Cold" role="dynamic" unit="W"><parameter property="Load"/></property>
  </class>
  <class id="Orphan" isA="Nobody"/> <!-- error class: no class 'Nobody' -->
  <shared id="forgotten"/> <!-- warning unused: neither used nor checked -->
  <series id="Box" class="Box" colour="red"> <!-- error schema: colour -->
    <selection>
      <choose property="Size" values="1..5"/> <!-- warning unreachable: no product has Size 4, 5. -->
    </selection>
    <rule name="small"><then Size="..3"/></rule>
    <use shared="nothing"/> <!-- error reference: there is no <shared id="nothing"> -->
    <values Hidden="1"/> <!-- error applicable: not applicable -->
    <values Mass="3 m"/> <!-- error value: kg -->
    <formula property="Left">Right + 1</formula> <!-- error cycle: Left > Right > Left -->
    <formula property="Right">Left + 1</formula>
    <article number="B" gtin="4006381333932"/> <!-- error gtin: give the check digit 1 -->
    <document file="gone.pdf"/> <!-- error media: there is no file 'gone.pdf' -->
    <function property="Heat"><script>
      real function Heat (real load IN)
        Heat = load * factor // error script: factor
      end function
    </script></function>
    <function property="Cold"> <!-- error function: does not match the specification of Cold -->
      <script>
        real function Cold (real load IN, real more IN)
          Cold = load
        end function
      </script>
    </function>
  </series>
</catalogue>
