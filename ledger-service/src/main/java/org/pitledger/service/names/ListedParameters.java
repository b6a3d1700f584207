package org.pitledger.service.names;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;
import org.springframework.stereotype.Component;

/** Resolves each parameter that is marked {@link Listed}. */
@Component
class ListedParameters implements ConditionalGenericConverter {

    private final TablesAndGames names;

    ListedParameters(TablesAndGames names) {
        this.names = names;
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Set.of(new ConvertiblePair(String.class, String.class));
    }

    @Override
    public boolean matches(TypeDescriptor source, TypeDescriptor target) {
        return target.hasAnnotation(Listed.class);
    }

    @Override
    public @Nullable Object convert(@Nullable Object typed, TypeDescriptor source, TypeDescriptor target) {
        return names.toFind(requireNonNull(target.getAnnotation(Listed.class)).value(), (String) typed);
    }
}
