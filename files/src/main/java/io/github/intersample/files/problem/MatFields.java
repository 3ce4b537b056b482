package io.github.intersample.files.problem;

import io.github.intersample.files.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Reads a MAT-file as a whole problem: each variable is a key, in whichever struct, and a group is a struct of its name. */
final class MatFields {
    private final MatFile file;
    private final Fields fields;

    private MatFields(MatFile file) {
        this.file = file;
        fields = new Fields(file.path());
    }

    static Fields read(MatFile file) {
        return new MatFields(file).problem();
    }

    private Fields problem() {
        var outer = new ArrayList<MatVariable>();
        var grouped = new LinkedHashMap<MatVariable, Key>();
        var groups = new HashMap<String, Optional<Key>>();
        for (MatVariable variable : file.free()) {
            Optional<Key> own = Key.find(variable.name()).filter(Key::isGroup);
            groups.computeIfAbsent(variable.scope(), this::group)
                    .or(() -> own)
                    .ifPresentOrElse(group -> grouped.put(variable, group), () -> outer.add(variable));
        }
        readOuter(outer);
        grouped.forEach(this::readMember);
        return fields;
    }

    /** Returns the group that a struct is. One that merely has such a name, and holds the problem's own keys, is none. */
    private Optional<Key> group(String scope) {
        String name = scope.replaceFirst("^(?:.*\\.)?([^.]*)\\.$", "$1");
        return Key.find(name).filter(Key::isGroup).filter(group -> {
            List<String> members = file.free().stream()
                    .filter(variable -> variable.scope().equals(scope))
                    .map(MatVariable::name)
                    .toList();
            boolean plantElsewhere = file.variables().stream()
                    .anyMatch(variable ->
                            !variable.scope().equals(scope) && variable.name().matches("[Aa]|model"));
            return members.stream().anyMatch(member -> Key.find(member).isEmpty())
                    || (plantElsewhere
                            && members.stream()
                                    .allMatch(member -> member.length() == 1
                                            || Key.find(group + "." + member).isPresent()));
        });
    }

    /** The plant may also be an ss object, or a, b, c and d. */
    private void readOuter(List<MatVariable> variables) {
        boolean asKeys = holds(variables, "A") || holds(variables, "model");
        Optional<SavedSystem> plant =
                asKeys ? Optional.empty() : SavedSystem.find(file, variables, SavedSystem.MATRICES, false);
        if (!asKeys
                && plant.filter(system -> system.matrices().containsKey(Key.A)).isEmpty()) {
            throw file.lacks("the matrix A");
        }
        if (!holds(variables, "dt")) {
            throw new BadInput(
                    file.path() + ": the hold time dt is missing; save it and the constraints too, or name this"
                            + " file as the \"model\" of a JSON problem");
        }
        plant.ifPresent(system -> system.matrices().forEach(this::put));
        for (MatVariable variable : variables) {
            if (plant.filter(system -> system.has(variable)).isPresent()) {
                continue;
            }
            if (variable.isSystemObject()) {
                throw new BadInput(
                        file.path() + ": it holds the object " + variable.label() + " beside a plant; save only one");
            }
            put(Key.of(variable.name(), file.path().toString()), variable);
        }
        if (plant.isPresent() && plant.get().object().isEmpty() && holds(variables, "H") && holds(variables, "b")) {
            throw new BadInput(file.path() + ": b may belong to a or to H; name the plant's matrices A, B, C and D");
        }
        plant.ifPresent(system -> system.object().ifPresent(object -> {
            var signs = new OtherDynamics(file, system, system.states());
            signs.checkObject(object);
            fields.warnings().addAll(Vectors.flag(fields.keys().get(Key.CONTINUOUS)) ? List.of() : signs.warnings());
        }));
    }

    private void readMember(MatVariable variable, Key group) {
        String place = file.path().toString();
        boolean whole = !variable.scope().endsWith(group + ".");
        if (whole && variable.shape().filter(Shape::isEmpty).isPresent()) {
            return;
        }
        fields.openGroup(group, place);
        if (whole && group == Key.CONTROLLER && variable.isSystemObject()) {
            ControllerFile.supply(file, List.of(variable), fields.keys());
        } else if (whole) {
            throw new BadInput(place + ": " + variable.label() + " must be a struct"
                    + (group == Key.CONTROLLER ? " or an ss object" : ""));
        } else if (group == Key.PARAMETERS) {
            fields.addParameter(variable.name(), variable.as(group));
        } else {
            put(group.member(variable.name(), place), variable);
        }
    }

    private void put(Key key, MatVariable variable) {
        Field earlier = fields.keys().put(key, variable.as(key));
        if (earlier != null) {
            throw earlier.fault("and " + variable.label() + " both give the key \"" + key + "\"");
        }
    }

    private static boolean holds(List<MatVariable> variables, String name) {
        return variables.stream().anyMatch(variable -> variable.name().equals(name));
    }
}
