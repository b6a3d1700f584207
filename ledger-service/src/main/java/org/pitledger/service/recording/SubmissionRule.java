package org.pitledger.service.recording;

/** A rule that a later package sets for the events that callers send over HTTP. */
public interface SubmissionRule {

    /** Throws its refusal. It runs before the append, outside the log's lock. */
    void check(Submission submission);
}
