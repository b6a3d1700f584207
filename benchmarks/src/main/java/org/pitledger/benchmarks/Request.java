package org.pitledger.benchmarks;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventWriter;

/** Events that are stored together, written out beforehand so that no clock counts the writing. */
record Request(List<Line> lines) {

    static Request of(List<Event> events) {
        return new Request(events.stream().map(Line::new).toList());
    }

    static long eventsIn(List<Request> requests) {
        return requests.stream().mapToLong(request -> request.lines().size()).sum();
    }

    static byte[] bodyOf(List<Request> requests) {
        var body = new ByteArrayOutputStream();
        for (Request request : requests) {
            for (Line line : request.lines()) {
                body.writeBytes(line.json);
                body.write('\n');
            }
        }
        return body.toByteArray();
    }

    /** One event. */
    static final class Line {
        final String stream;
        final int seq;
        final byte[] json;

        Line(Event event) {
            this.stream = event.stream();
            this.seq = event.seq();
            this.json = EventWriter.write(event);
        }
    }
}
