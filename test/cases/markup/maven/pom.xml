<project xmlns="http://maven.apache.org/POM/4.0.0">
  <artifactId>till</artifactId>
  <version>1.0</version>
  <groupId>org.shop</groupId>
  <parent><groupId>org.base</groupId><artifactId>base</artifactId></parent>
  <properties><shop.rate>2</shop.rate></properties>
  <dependencies><dependency><groupId>g</groupId><artifactId>a</artifactId><version>2</version></dependency></dependencies>
  <dependencyManagement><dependencies><dependency><groupId>mg</groupId><artifactId>ma</artifactId></dependency></dependencies></dependencyManagement>
  <build><plugins><plugin><groupId>pg</groupId><artifactId>pa</artifactId></plugin></plugins></build>
  <repositories><repository><id>central</id></repository></repositories>
  <profiles><profile><id>p</id><properties><in.profile/></properties></profile></profiles>
</project>
