package trinity.grader.review;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import trinity.grader.Course;
import trinity.grader.Invocation;
import trinity.grader.TeamRegrader;
import trinity.grader.io.Folders;
import trinity.grader.report.ReportFolder;
import trinity.grader.run.Machine;

/** A graded course, served as {@code trinity review} serves it. */
final class Served implements AutoCloseable {
  private final HttpClient client = HttpClient.newHttpClient();
  private final ReviewServer server;

  Served(Course course) throws IOException {
    ReportFolder folder = new ReportFolder(course.root.resolve("out"));
    List<String> teams =
        Folders.list(course.root.resolve("class")).stream().map(Object::toString).toList();
    new Invocation(course.root + "/suite", course.flags, teams, List.of(), null, null)
        .saveIn(folder);
    Desk desk = new Desk(folder, course::warn);
    TeamRegrader regrader = new TeamRegrader(folder, new Machine(course.environment), course);
    server = new ReviewServer(desk, new Corrector(desk, regrader), 0);
  }

  URI address() {
    return server.address();
  }

  HttpResponse<String> get(String route) throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(address().resolve(route)));
  }

  /** Takes JSON with apostrophes for its quotes, and headers as names and values. */
  HttpResponse<String> post(String route, String json, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address().resolve(route))
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  private HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    server.close();
  }
}
