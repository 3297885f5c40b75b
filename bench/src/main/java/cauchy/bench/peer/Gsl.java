package cauchy.bench.peer;

import cauchy.bench.process.Processes;
import cauchy.bench.process.TextFiles;
import cauchy.bench.suite.CaseTime;
import cauchy.precision.scoreboard.Answer;
import cauchy.precision.scoreboard.Contestant;
import cauchy.precision.scoreboard.Shape;
import cauchy.precision.scoreboard.Task;
import cauchy.precision.scoreboard.TestSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** GSL's integrators on test integrals. The other side is {@code requests.h}. */
record Gsl(Peer.Driver driver, Choice choice) implements Contestant {
    /** Where its copy of a function is checked against ours, as a share of the range. */
    private static final double PROBE = 0.3719;

    /** Two libraries may round a function apart by a few ulps, times a condition of up to 1e4. */
    private static final double SAME_FUNCTION = 1e-10;

    /** In the order of {@code requests.h}. */
    private enum Routine {
        QAGS,
        CQUAD,
        QAGP,
        QAWC,
        QAWS,
        QAWO,
        QAWF
    }

    /** How the routine is chosen. */
    enum Choice {
        QAGS(
                "GSL, QAGS",
                "QAGS, or QAGI on an infinite range, with up to 1,000 intervals. Weights and waves are multiplied in."),
        CQUAD(
                "GSL, CQUAD",
                "CQUAD, on a finite range, with up to 200 intervals. It reports success even when its error is above the tolerance; that counts as an honest failure."),
        FITTED(
                "GSL, a routine for each kind",
                "QAWC for a pole, QAWS for a weight, QAWO or QAWF for a wave, and otherwise QAGS or QAGI.");

        private final String title;
        private final String method;

        Choice(String title, String method) {
            this.title = title;
            this.method = method;
        }
    }

    @Override
    public String id() {
        return "gsl-" + choice.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String title() {
        return choice.title;
    }

    @Override
    public String method() {
        return choice.method;
    }

    /** The random sets declare nothing. */
    @Override
    public boolean enters(TestSet set) {
        return choice != Choice.FITTED || !set.isRandom();
    }

    @Override
    public List<Optional<Answer>> answer(List<Task> tasks) {
        return replies(tasks, 0).stream().map(reply -> reply.map(Reply::answer)).toList();
    }

    /** Times tasks that it can all take. */
    List<CaseTime> time(List<Task> tasks) {
        List<Optional<Reply>> replies = replies(tasks, CaseTime.SECONDS);
        return IntStream.range(0, tasks.size())
                .mapToObj(i -> {
                    Shape shape = tasks.get(i).shape();
                    Reply reply = replies.get(i).orElseThrow();
                    Routine routine = routine(shape).orElseThrow();
                    return CaseTime.of(
                            tasks.get(i),
                            routine == Routine.QAGS && !shape.isFinite() ? "QAGI" : routine.name(),
                            reply.answer,
                            reply.microseconds);
                })
                .toList();
    }

    private record Reply(Answer answer, double microseconds) {
        Reply plus(Reply other) {
            return new Reply(answer.plus(other.answer), microseconds + other.microseconds);
        }
    }

    private Optional<Routine> routine(Shape shape) {
        if (choice != Choice.FITTED) {
            return Optional.of(choice == Choice.QAGS ? Routine.QAGS : Routine.CQUAD)
                    .filter(routine -> !shape.hasPole() && (routine == Routine.QAGS || shape.isFinite()));
        }
        if (shape.omega() != 0) {
            return Optional.of(shape.isFinite() ? Routine.QAWO : Routine.QAWF);
        }
        if (shape.hasPole() || shape.hasWeight()) {
            return Optional.of(shape.hasPole() ? Routine.QAWC : Routine.QAWS);
        }
        return Optional.of(shape.breaks().isEmpty() ? Routine.QAGS : Routine.QAGP);
    }

    /** A request for each part of each task that a routine takes. */
    private List<Optional<Reply>> replies(List<Task> tasks, double seconds) {
        Iterator<String> lines = ask(
                tasks.stream()
                        .flatMap(task -> routine(task.shape()).stream()
                                .flatMap(routine ->
                                        task.shape().parts().stream().map(part -> request(task, routine, part))))
                        .toList(),
                seconds);
        List<Optional<Reply>> replies = new ArrayList<>();
        for (Task task : tasks) {
            List<Reply> parts = new ArrayList<>();
            for (Shape.Part part :
                    routine(task.shape()).isPresent() ? task.shape().parts() : List.<Shape.Part>of()) {
                reply(task, part, lines.next()).ifPresent(parts::add);
            }
            replies.add(parts.stream().reduce(Reply::plus));
        }
        return replies;
    }

    private Iterator<String> ask(List<String> requests, double seconds) {
        try {
            Path file = TextFiles.write(
                    Files.createTempFile(driver.folder(), "requests", ".txt"), String.join("\n", requests) + "\n");
            List<String> lines =
                    driver.run("requests", file.toString(), seconds).lines().toList();
            Files.delete(file);
            if (lines.size() != requests.size()) {
                throw new Processes.Failure(
                        "the driver answered " + lines.size() + " of " + requests.size() + " requests");
            }
            return lines.iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double probe(Shape shape) {
        return shape.isFinite() ? shape.from() + PROBE * (shape.to() - shape.from()) : PROBE;
    }

    private static String request(Task task, Routine routine, Shape.Part part) {
        Shape shape = task.shape();
        List<Double> parameters = task.lambda().parameters().isEmpty()
                ? List.of(0.0)
                : task.lambda().parameters();
        Task.Exact exact = task.exact();
        List<Object> fields = new ArrayList<>(List.of(
                List.of(Routine.values()).indexOf(routine),
                task.lambda().name(),
                part == Shape.Part.REAL ? 0 : 1,
                shape.from(),
                shape.to(),
                shape.pole(),
                shape.omega(),
                shape.alpha(),
                shape.beta(),
                task.tolerance(),
                exact == null ? 1 : Math.abs(exact.part(part).doubleValue()),
                probe(shape),
                parameters.get(0),
                parameters.size() - 1));
        fields.addAll(parameters.subList(1, parameters.size()));
        fields.addAll(List.of(shape.breaks().size() + 2, shape.from()));
        fields.addAll(shape.breaks());
        fields.add(shape.to());
        return fields.stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    /** Empty if it has no such function. A claim is a status of 0 with an error within the tolerance. */
    private static Optional<Reply> reply(Task task, Shape.Part part, String line) {
        DoubleUnaryOperator f = task.lambda().f();
        if (line.equals("unknown") && f == null) {
            return Optional.empty();
        }
        String[] words = line.split(" ", -1);
        double expected = f == null ? Double.NaN : f.applyAsDouble(probe(task.shape()));
        if (words.length == 1
                || (f != null
                        && !(Math.abs(Double.parseDouble(words[4]) - expected)
                                <= SAME_FUNCTION * Math.abs(expected)))) {
            throw new Processes.Failure("the function of " + task.id() + " in C is not the one in Java");
        }
        double value = Double.parseDouble(words[1]);
        double error = Double.parseDouble(words[2]);
        Answer.Claim claim = words[0].equals("0") ? task.claimOf(value, error) : Answer.Claim.NONE;
        return Optional.of(new Reply(
                Answer.of(claim, part, value, error, Long.parseLong(words[3])), Double.parseDouble(words[5])));
    }
}
