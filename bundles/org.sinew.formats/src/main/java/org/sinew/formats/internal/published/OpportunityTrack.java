package org.sinew.formats.internal.published;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Decision;
import org.sinew.formats.internal.table.FixedColumns;
import org.sinew.formats.internal.text.Texts;

/** The seven columns of labels, in their order. */
enum OpportunityTrack {
    LOCOMOTION("Locomotion"),
    HIGH_LEVEL("HL_Activity"),
    LEFT_ARM("LL_Left_Arm"),
    LEFT_OBJECT("LL_Left_Arm_Object"),
    RIGHT_ARM("LL_Right_Arm"),
    RIGHT_OBJECT("LL_Right_Arm_Object"),
    GESTURES("ML_Both_Arms");

    private static final int FIRST_COLUMN = 244;
    private static final String ACTIONS = "unlock,stir,lock,close,reach,open,sip,clean,bite,cut,spread,release,move";
    private static final String OBJECTS =
            "bottle,salami,bread,sugar,dishwasher,switch,milk,drawer 3,spoon,cheese knife,drawer 2,table,glass,"
                    + "cheese,chair,door 1,door 2,plate,drawer 1,fridge,cup,salami knife,lazy chair";

    private final String published;

    OpportunityTrack(String published) {
        this.published = published;
    }

    static OpportunityTrack called(String name) {
        String plain = name.replace('_', '-').replaceFirst("(?i)^gesture$", "gestures");
        return Stream.of(values())
                .filter(track -> track.id().equalsIgnoreCase(plain)
                        || track.published.replace('_', '-').equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("OPPORTUNITY has no track " + Texts.quote(name) + "; its tracks are "
                                + Stream.of(values()).map(OpportunityTrack::id).collect(Collectors.joining(", "))));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    int column() {
        return FIRST_COLUMN + List.of(values()).indexOf(this);
    }

    Map<String, String> legend() {
        return switch (this) {
            case LOCOMOTION -> FixedColumns.legend(1, "stand,walk,,sit,lie");
            case HIGH_LEVEL -> FixedColumns.legend(101, "relaxing,coffee time,early morning,cleanup,sandwich time");
            case LEFT_ARM -> FixedColumns.legend(201, ACTIONS);
            case LEFT_OBJECT -> FixedColumns.legend(301, OBJECTS);
            case RIGHT_ARM -> FixedColumns.legend(401, ACTIONS);
            case RIGHT_OBJECT -> FixedColumns.legend(501, OBJECTS);
            case GESTURES -> gestures();
        };
    }

    /** A gesture's code is that of the right arm's action, followed by that of its object. */
    private static Map<String, String> gestures() {
        Map<String, String> legend = new HashMap<>(Map.of(
                "0",
                Decision.NULL_CLASS,
                "408512",
                "clean table",
                "407521",
                "drink from cup",
                "405506",
                "toggle switch"));
        for (String object : List.of("516", "517", "520", "505", "519", "511", "508")) {
            legend.put("406" + object, "open " + RIGHT_OBJECT.legend().get(object));
            legend.put("404" + object, "close " + RIGHT_OBJECT.legend().get(object));
        }
        return legend;
    }
}
