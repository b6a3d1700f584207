package org.pitledger.service.platform.pages;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Renders the view {@code surveillance/floor/floor} from {@code src/main/jte/surveillance/floor/floor.jte}, with its {@link Frame} as {@code frame}. */
@Component
class Templates implements ViewResolver, Ordered {

    private final TemplateEngine engine;
    private final Frames frames;

    Templates(ObjectProvider<TemplateEngine> engine, Frames frames) {
        this.engine = engine.getIfAvailable(() -> TemplateEngine.createPrecompiled(ContentType.Html));
        this.frames = frames;
    }

    @Override
    public View resolveViewName(String name, Locale locale) {
        return (model, request, response) -> {
            Map<String, Object> parameters = model == null ? new HashMap<>() : new HashMap<>(model);
            parameters.put("frame", frames.of(request));
            // Buffered, so that a failure while rendering can still be shown as an error page.
            StringOutput page = new StringOutput();
            engine.render(name + ".jte", parameters, page);
            byte[] bytes = page.toString().getBytes(StandardCharsets.UTF_8);
            response.setContentType("text/html;charset=UTF-8");
            response.setContentLength(bytes.length);
            response.getOutputStream().write(bytes);
        };
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
