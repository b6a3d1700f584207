package org.pitledger.service.releases;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pitledger.replay.ReplayTool;
import org.pitledger.schemas.json.Internal;
import org.pitledger.service.app.cli.LedgerCommand;
import org.pitledger.service.recording.kafka.Topics;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts and programs call by name, a line each: commands, flags, topics, and the libraries' public Java. */
final class PublishedNames {
    private static final String COMMAND = "command ";
    private static final String NEEDS = " needs ";
    private static final String[] LIBRARIES = {"org.pitledger.schemas", "org.pitledger.rules", "org.pitledger.proofs"};

    private PublishedNames() {}

    static SortedSet<String> ofThisVersion() {
        SortedSet<String> names = new TreeSet<>();
        Stream.of(LedgerCommand.class, ReplayTool.class)
                .forEach(tool -> names.addAll(ofCommand(new CommandLine(tool))));
        Stream.of(Topics.EVENTS, Topics.REFUSED, Topics.ENTRIES, Topics.VERDICTS)
                .forEach(topic -> names.add("topic " + topic));
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(LIBRARIES).stream()
                        .map(JavaClass::reflect)
                        .filter(PublishedNames::isPromised)
                        .flatMap(PublishedNames::ofClass)
                        .forEach(name ->
                                names.add("java " + name.replaceAll("\\b(org\\.pitledger|java\\.\\w+)\\.", "")));
        return names;
    }

    static List<String> ofCommand(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        String command = COMMAND + spec.qualifiedName();
        return Stream.of(
                        Stream.of(command),
                        spec.args().stream().flatMap(PublishedNames::forms).map(form -> command + " " + form),
                        spec.requiredArgs().stream().map(argument -> command + NEEDS + name(argument)),
                        line.getSubcommands().values().stream().flatMap(sub -> ofCommand(sub).stream()))
                .flatMap(lines -> lines)
                .toList();
    }

    /** A name that is gone, or an argument that a released command did not need and now does. */
    static List<String> breaks(Collection<String> released, Collection<String> current) {
        Set<String> then = Set.copyOf(released);
        Set<String> now = Set.copyOf(current);
        return Stream.concat(
                        released.stream()
                                .filter(name -> !name.contains(NEEDS) && !now.contains(name))
                                .map(name -> "gone: " + name),
                        current.stream()
                                .filter(name -> name.contains(NEEDS) && !then.contains(name))
                                .filter(name -> then.contains(name.substring(0, name.indexOf(NEEDS))))
                                .map(name -> "new: " + name))
                .toList();
    }

    private static Stream<String> forms(ArgSpec argument) {
        Stream<String> names =
                argument instanceof OptionSpec option ? Stream.of(option.names()) : Stream.of(name(argument));
        Stream<String> values = Stream.of(argument.auxiliaryTypes())
                .filter(Class::isEnum)
                .flatMap(choice -> Stream.of(choice.getEnumConstants()))
                .map(value -> name(argument) + "=" + value);
        return Stream.concat(names, values);
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.longestName()
                : "argument " + (argument.command().positionalParameters().indexOf(argument) + 1);
    }

    private static boolean isPromised(Class<?> type) {
        return type == null
                || (Modifier.isPublic(type.getModifiers())
                        && !type.isAnnotationPresent(Internal.class)
                        && isPromised(type.getEnclosingClass()));
    }

    private static Stream<String> ofClass(Class<?> type) {
        Stream<String> members = Stream.of(
                        Stream.of(type.getInterfaces())
                                .filter(PublishedNames::isPromised)
                                .map(kind -> "is " + kind.getName()),
                        Stream.of(type.getConstructors()).map(maker -> "new" + parameters(maker)),
                        Stream.of(type.getFields()).map(field -> member(field, "", field.getGenericType())),
                        Stream.of(type.getMethods())
                                .filter(method -> !method.isSynthetic() && !method.isAnnotationPresent(Internal.class))
                                .filter(method ->
                                        method.getDeclaringClass().getName().startsWith("org.pitledger"))
                                .filter(method -> !method.getName().matches("equals|hashCode|toString|valueOf|values"))
                                .map(method -> member(method, parameters(method), method.getGenericReturnType())))
                .flatMap(lines -> lines);
        return Stream.concat(Stream.of(type.getName()), members.map(member -> type.getName() + " " + member));
    }

    private static String member(Member member, String parameters, Type type) {
        String kind = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        return kind + member.getName() + parameters + ": " + type.getTypeName();
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes()).map(Type::getTypeName).collect(joining(", ", "(", ")"));
    }
}
