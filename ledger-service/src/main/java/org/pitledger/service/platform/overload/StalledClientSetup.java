package org.pitledger.service.platform.overload;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

/** Puts {@link StalledClients} and {@link LingeringClose} beneath every route and page. */
@Configuration(proxyBeanMethods = false)
class StalledClientSetup {
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> watchedProtocol(StalledClients clients) {
        return factory -> {
            factory.setProtocol(WatchedHttpProtocol.class.getName());
            factory.addConnectorCustomizers(
                    connector -> ((WatchedHttpProtocol) connector.getProtocolHandler()).watchWith(clients));
        };
    }

    @Bean
    FilterRegistrationBean<Filter> refusedBodies(StalledClients clients) {
        var registration = new FilterRegistrationBean<Filter>((request, response, chain) -> {
            clients.current().ifPresent(ServedClient::closeIfRefusedUnread);
            try {
                chain.doFilter(request, response);
            } finally {
                clients.current().ifPresent(ServedClient::requestEnded);
            }
        });
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
