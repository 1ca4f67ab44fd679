<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is google-java-format's job, and dead or doubtful code the compiler's (jdt.prefs). -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="500"/></module>
  <module name="SuppressWarningsFilter"/>
  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>

    <!-- Size -->
    <module name="MethodLength"><property name="max" value="50"/></module>
    <module name="NestedTryDepth"><property name="max" value="2"/></module>
    <module name="OneTopLevelClass"/>

    <!-- Documentation -->
    <module name="MissingJavadocType"><property name="scope" value="public"/></module>
    <module name="InvalidJavadocPosition"/>
    <module name="TodoComment"><property name="format" value="\b(TODO|FIXME)\b"/></module>

    <!-- Names -->
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>

    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <module name="IllegalImport"/>
    <module name="RedundantImport"/>

    <!-- Likely faults -->
    <module name="CovariantEquals"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="NoFinalizer"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>

    <!-- One way to write it -->
    <module name="ArrayTypeStyle"/>
    <module name="ModifierOrder"/>
    <module name="NeedBraces"/>
    <module name="UpperEll"/>
  </module>
</module>
