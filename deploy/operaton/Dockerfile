FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY src src
RUN mvn -q -B package

FROM eclipse-temurin:17-jre
COPY --from=build /build/target/operaton.jar /operaton.jar
ENV SERVER_ADDRESS=0.0.0.0
USER nobody
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/operaton.jar"]
