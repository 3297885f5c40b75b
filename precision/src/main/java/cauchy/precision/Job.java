package cauchy.precision;

/**
 * One step of a long run. Steps keep their results in the study that planned them, so a run that is cut short keeps what
 * it had finished.
 *
 * @param seconds about how long it takes, for the estimate of time remaining
 */
public record Job(String name, double seconds, Runnable work) {}
