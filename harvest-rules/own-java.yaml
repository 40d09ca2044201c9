# The same as a Java class: examples/java-rule/SurveyTrend.java. Put its jar in SNOEK_CLASSPATH.
name: Survey trend, in Java
type: SurveyTrend
parameters: {gain: 0.8}
