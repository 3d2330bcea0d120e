package org.sinew.formats.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.format.DataFile;
import org.sinew.formats.internal.text.TextFile;

/**
 * Finds the tables of a folder that make one recording together, since an app wrote one for each sensor or quantity.
 */
final class Takes {
    /** Unless they have a folder to themselves, the files of one recording begin within this of each other. */
    private static final long NEAR = Duration.ofSeconds(60).toNanos();

    /** What Sensor Logger, phyphox and x-IMU3 put beside their sensors' files. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i)(study|bluetooth)?metadata|annotation|tags|activity|battery(temp)?"
                    + "|network|wifi|bluetooth.*|brightness|rssi|notification|error|ahrsstatus|serialaccessory|meta/(device|time)");

    private static final Pattern ESSENTIAL = Pattern.compile("(?i).*(accel|gyro|inertial|raw data).*");

    private final Context context;
    private final List<List<Member>> takes = new ArrayList<>();
    private final Map<String, List<List<Member>>> byKey = new HashMap<>();
    private final Map<String, List<String>> companions = new HashMap<>();

    /** A table with its layout, which is absent if it cannot be read: reading it will then say why. */
    private record Member(TableFile table, @Nullable Layout layout, String problem) {
        static Member of(TableFile table) {
            try {
                return new Member(table, table.layout(), "");
            } catch (IOException | BadInputException e) {
                return new Member(table, null, String.valueOf(e.getMessage()));
            }
        }

        TextFile file() {
            return table.text();
        }

        Layout known() {
            return requireNonNull(layout);
        }

        /** Empty for a table that stands alone. */
        String key() {
            if (layout == null || layout.roles().divides() || layout.sensors().size() > 1) {
                return "";
            } else if (!layout.hints().take.isEmpty()) {
                return layout.hints().take;
            }
            return PathName.of(file())
                    .filter(name -> layout.sensors().get(0).channels().stream()
                            .anyMatch(channel -> channel.quantity().equals(name.quantity())))
                    .map(PathName::rest)
                    .orElse("");
        }

        /** Its sensor's name beside the others. */
        String sensor() {
            String own = known().sensors().get(0).name();
            if (!known().hints().take.isEmpty()) {
                return own;
            }
            return (own.equals(Header.DEFAULT_SENSOR) ? "" : own + "-")
                    + PathName.of(file()).orElseThrow().word();
        }
    }

    private Takes(Context context) {
        this.context = context;
    }

    /** With {@code whole} as the name of a recording that fills the whole folder. */
    static List<DataFile> of(List<TextFile> files, Hints hints, String whole, Context context) {
        Member[] members = new Member[files.size()];
        Set<String> folders = ConcurrentHashMap.newKeySet();
        Takes all = new Takes(context);
        // A companion is looked at only once it is certain that it is none, so that it causes no warning.
        context.forEach(members.length, m -> {
            if (companionOf(files.get(m)).isEmpty()) {
                members[m] = Member.of(new TableFile(files.get(m), hints, context));
                if (members[m].layout != null && members[m].known().hints().ownFolder) {
                    folders.add(files.get(m).folder());
                }
            }
        });
        for (int m = 0; m < members.length; m++) {
            TextFile file = files.get(m);
            Optional<String> home = companionOf(file).filter(folders::contains);
            if (home.isPresent()) {
                all.companions
                        .computeIfAbsent(home.get(), folder -> new ArrayList<>())
                        .add(file.name().substring(home.get().length()));
            } else {
                all.add(
                        members[m] == null ? Member.of(new TableFile(file, hints, context)) : members[m],
                        folders,
                        files.size());
            }
        }
        return all.takes.stream().map(take -> all.merged(take, whole)).toList();
    }

    /** The folder whose recording a file would describe. */
    private static Optional<String> companionOf(TextFile file) {
        boolean inMeta = ("/" + file.folder()).endsWith("/meta/");
        return Optional.of(file.folder().substring(0, file.folder().length() - (inMeta ? "meta/".length() : 0)))
                .filter(folder ->
                        COMPANION.matcher((inMeta ? "meta/" : "") + file.stem()).matches());
    }

    private void add(Member member, Set<String> folders, int files) {
        boolean spare = folders.contains(member.file().folder())
                && !ESSENTIAL.matcher(member.file().stem()).matches();
        if (member.layout == null && files > 1 && (spare || member.problem.endsWith(Sniffer.EMPTY))) {
            context.warn("skipped " + member.problem);
            return;
        }
        String key = member.key();
        List<List<Member>> alike =
                key.isEmpty() ? new ArrayList<>() : byKey.computeIfAbsent(key, none -> new ArrayList<>());
        for (List<Member> take : alike) {
            if (fits(member, take)) {
                take.add(member);
                return;
            }
        }
        List<Member> own = new ArrayList<>(List.of(member));
        alike.add(own);
        takes.add(own);
    }

    private static boolean fits(Member member, List<Member> take) {
        long apart =
                member.known().timing().first() - take.get(0).known().timing().first();
        return (member.known().hints().ownFolder || Math.abs(apart) <= NEAR)
                && take.stream().noneMatch(other -> other.sensor().equals(member.sensor()));
    }

    private DataFile merged(List<Member> take, String whole) {
        Member first = take.get(0);
        boolean ownFolder = first.layout != null && first.known().hints().ownFolder;
        if (take.size() == 1 && !ownFolder) {
            return first.table;
        }
        String folder = first.file().folder();
        List<String> notes = new ArrayList<>();
        if (take.size() > 1) {
            notes.add("one recording is made of the files of "
                    + take.stream().map(Member::sensor).sorted().collect(Collectors.joining(", ")));
        }
        if (ownFolder && companions.containsKey(folder)) {
            notes.add("not read: " + String.join(", ", companions.get(folder)));
        }
        String name = folder.isEmpty() ? whole : folder.substring(0, folder.length() - 1);
        return new MergedTables(
                ownFolder ? name : first.file().name(),
                take.stream()
                        .map(member -> member.table.renaming(old -> member.sensor()))
                        .toList(),
                notes);
    }
}
