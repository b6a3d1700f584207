package org.pitledger.service.names;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.pitledger.schemas.events.NameKind;

/** Marks a request parameter that narrows an answer to a table or game. It arrives as {@link TablesAndGames#toFind} gives it. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Listed {

    NameKind value();
}
