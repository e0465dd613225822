<catalogue xmlns="urn:plenum:iso16757" format="1" id="faulty" version="1" date="2026-01-01">
  <manufacturer name="Example"/>
  <class id="Box">
    <property id="Size" role="selection" type="integer"/>
    <property id="Mass" unit="kg"/>
    <property id="Gross" unit="kg"/>
    <property id="Load" role="bss" unit="W"/>
    <property id="Air" role="bss" unit="m3/h"/>
    <property id="Heat" role="dynamic" unit="W"><parameter property="Load"/></property>
    <property id="Cold" role="dynamic" unit="W"><parameter property="Load"/></property>
    <property id="Noise" role="dynamic" type="real"><parameter property="Air"/></property>
  </class>
  <series id="Lacking" class="Box">
    <selection><choose property="Size" values="1..5"/></selection>
    <when Size="1..3"><values Mass="2"/></when>
    <formula property="Gross">Mass + 1</formula> <!-- error value: Gross uses Mass, which has no value. This is so for 2 of 5 products -->
    <function property="Heat"><formula>Load * 2</formula></function>
    <function property="Noise"><formula>Heat * Air</formula></function> <!-- error function: depends on Load -->
  </series>
  <series id="Circular" class="Box">
    <selection><choose property="Size" values="1..5"/></selection>
    <library>
      real function Heat (real load IN)
        Heat = Helper()
      end function
      real function Helper ()
        Helper = GET_REAL_VALUE('Cold')
      end function
      real function Cold (real load IN)
        Cold = load
      end function
    </library>
    <function property="Heat"><script/></function>
    <function property="Cold"><script/></function>
    <when Size="4"><function property="Cold"><formula>Heat</formula></function></when> <!-- error cycle: Cold > Heat > Cold -->
  </series>
  <series id="Unread" class="Box">
    <function property="Heat"><formula>GET_REAL_VALUE('Mass')</formula></function> <!-- error value: Heat uses Mass -->
  </series>
  <series id="Blank" class="Box">
    <selection><choose property="Size" values="1 | 2"/></selection>
    <indexes columns="Size; Mass">
      1; 5
      2;
    </indexes>
    <function property="Heat"><formula>GET_REAL_VALUE('Mass')</formula></function> <!-- warning value: This is so for Blank Size=2. -->
    <function property="Cold"><script>
      real function Cold (real load IN)
        Cold = load
        if (GET_COUNT('Mass') > 0) Cold = GET_REAL_VALUE('Mass')
      end function
    </script></function>
  </series>
</catalogue>
