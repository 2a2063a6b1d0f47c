<project><artifactId>calc</artifactId></project>
