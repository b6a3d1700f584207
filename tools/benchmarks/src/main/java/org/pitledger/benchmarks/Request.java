package org.pitledger.benchmarks;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventWriter;

/** Events that are stored together, written out beforehand so that no clock counts the writing. */
final class Request {
    private final List<Line> lines;
    private final byte[] body;

    private Request(List<Line> lines) {
        var text = new ByteArrayOutputStream();
        for (Line line : lines) {
            text.writeBytes(line.json);
            text.write('\n');
        }
        this.lines = lines;
        this.body = text.toByteArray();
    }

    static Request of(List<Event> events) {
        return new Request(events.stream().map(Line::new).toList());
    }

    static long eventsIn(List<Request> requests) {
        return requests.stream().mapToLong(request -> request.lines().size()).sum();
    }

    static Request joining(List<Request> requests) {
        return new Request(
                requests.stream().flatMap(request -> request.lines.stream()).toList());
    }

    List<Line> lines() {
        return lines;
    }

    byte[] body() {
        return body;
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
