package flux.imports.files;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;

/** A code page as one language uses it. A text fits it as far as it then reads like that language. */
record CodePage(String name, Likelihood likelihood) {
    /** From 0 to 100: how usual the character at this place is. */
    interface Likelihood {
        int at(String text, int place);
    }

    private static final String SIGNS = "€£¥°ºª´’‘“”–—×½¼¾®™«»№²³µ\u00A0";
    private static final String WESTERN = "áéíóúñüàâãçêõôèîïûùìòäößåøæœ";
    private static final String RUSSIAN = "оеаинтсрвлкмдпуяы";
    private static final String USUAL_HANGUL = """
            가각간갈감갑강개거건검게겨격견결경계고곡골곰공과관광교구국군굴귀귤그극근글금급기길김까깨껌꽃꿀나난날남납내냉너네넥녀년노녹농\
            누뉴느는능늘니닉다단달닭담당대더덕데도독돈동돼된두드들등디딸땅떡라락란랑래랙랜량러럭런럼레렌력련렬령로록론롤롯료루류르른름리린\
            림립마막만말맛망매맥머먹메멘면멸명모목몬무묵문물미민밀바박반발밤밥방배백버번벌베벨변별병보복본볼봉부북분불브블비빈빅빵사산살삼\
            상새색샌생샴서석선설섬성세센셔소속손솔송쇠수숙순술슈스슬시식신실심쌀아악안알압액야약양어언얼업에엔여역연열염엽영예오옥온올와완\
            왕외요용우운울원월위유육율으은을음의이인일임입자작잔장재저적전절점정제젤조족종주죽줄중즈즉즙증지직진질집짜차참창채책처천철청체\
            초총최추축춘출츠치칠침카칼캔커컵케코콘콜콩쿠크클키킨타탄탕태터테토통투트특티파판팩팬퍼페펜편포표푸품풍프플피필하학한함합항해햄\
            행향허현형호홍화환활황회효후휴흑희히""";

    /** In order of preference, where they fit equally well. */
    static final List<CodePage> ALL = List.of(
            new CodePage("UTF-8", CodePage::unicode),
            latin("windows-1252", WESTERN),
            latin("windows-1254", "çğıiöşüâî"),
            latin("windows-1250", "čćđšž"),
            latin("windows-1250", "áčďéěíňóřšťúůýžľôä"),
            latin("windows-1250", "ąćęłńóśźż"),
            latin("windows-1250", "áéíóöőúüű"),
            latin("windows-1250", "ăâîşţ"),
            latin("windows-1257", "ąčęėįšųūžāēģīķļņõäöü"),
            latin("x-MacRoman", WESTERN),
            latin("IBM850", WESTERN),
            alphabet("windows-1251", UnicodeScript.CYRILLIC, RUSSIAN),
            alphabet("windows-1256", UnicodeScript.ARABIC, "اليمونرتبةعدسكح"),
            alphabet("windows-1253", UnicodeScript.GREEK, "αοιετσνηυρπκμλςάέίό"),
            alphabet("windows-1255", UnicodeScript.HEBREW, "יוהלמארתבשנםק"),
            alphabet("x-windows-874", UnicodeScript.THAI, "านรอกเงมยลวดทสตะปบคหแขีิั่้"),
            alphabet("KOI8-R", UnicodeScript.CYRILLIC, RUSSIAN).seldomUsed(),
            alphabet("IBM866", UnicodeScript.CYRILLIC, RUSSIAN).seldomUsed(),
            ideographs("GB18030", "GB2312", 0xB0A1, 0xD7F9, 75),
            new CodePage("x-windows-949", (text, place) -> USUAL_HANGUL.indexOf(text.charAt(place)) >= 0 ? 100 : 15),
            ideographs("windows-31j", "Shift_JIS", 0x829F, 0x9872, 85),
            ideographs("Big5", "Big5", 0xA440, 0xC67E, 70));

    /** From 0 to 100, as a mean over the characters outside ASCII. */
    int fit(byte[] sample) {
        var text = new String(sample, Charset.forName(name));
        return (int) IntStream.range(0, text.length())
                .filter(place -> text.charAt(place) > 127)
                .map(place -> text.charAt(place) == Cell.UNREADABLE ? 0 : likelihood.at(text, place))
                .average()
                .orElse(0);
    }

    private CodePage seldomUsed() {
        return new CodePage(name, (text, place) -> likelihood.at(text, place) * 2 / 3);
    }

    /** Chance seldom makes good UTF-8 of an accent within a word, or of three bytes. So each outweighs a stray byte. */
    private static int unicode(String text, int place) {
        char letter = text.charAt(place);
        boolean isAccent = letter < 0x180 && Character.isLetter(letter) && hasAsciiLetterWithin(text, place, 1);
        return isAccent || letter >= 0x800 ? 200 : 0;
    }

    /** In Latin scripts an accented letter stands among plain ones. */
    private static CodePage latin(String name, String accented) {
        return new CodePage(name, (text, place) -> {
            if (isSign(text, place)) {
                return 90;
            }
            boolean isUsual = accented.indexOf(Character.toLowerCase(text.charAt(place))) >= 0;
            return isUsual && hasAsciiLetterWithin(text, place, 2) && !isStrayCapital(text, place) ? 100 : 0;
        });
    }

    private static CodePage alphabet(String name, UnicodeScript script, String commonest) {
        return new CodePage(name, (text, place) -> {
            char letter = text.charAt(place);
            if (UnicodeScript.of(letter) != script) {
                return isSign(text, place) ? 80 : 0;
            }
            if (hasAsciiLetterWithin(text, place, 1) || isStrayCapital(text, place)) {
                return 0;
            }
            int usual = commonest.indexOf(Character.toLowerCase(letter)) >= 0 ? 100 : 45;
            if (!Character.isUpperCase(letter)) {
                return usual;
            }
            // A capital that starts a word speaks for this alphabet, whichever letter it is.
            return Character.isLowerCase(charAt(text, place + 1)) ? 100 : usual * 9 / 10;
        });
    }

    /** Each national standard keeps its everyday characters in one range. */
    private static CodePage ideographs(String name, String standard, int first, int last, int usual) {
        return new CodePage(name, (text, place) -> {
            var bytes = text.substring(place, place + 1).getBytes(Charset.forName(standard));
            int code = bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
            return (code >= first && code <= last) || "ー、。（）・　".indexOf(text.charAt(place)) >= 0 ? usual : 15;
        });
    }

    private static boolean isSign(String text, int place) {
        return SIGNS.indexOf(text.charAt(place)) >= 0 && charAt(text, place - 1) < 128 && charAt(text, place + 1) < 128;
    }

    /** A capital after a small letter, or one that ends a run of capitals in a small-lettered word. */
    private static boolean isStrayCapital(String text, int place) {
        char before = charAt(text, place - 1);
        return Character.isUpperCase(text.charAt(place))
                && (Character.isLowerCase(before)
                        || (Character.isUpperCase(before) && Character.isLowerCase(charAt(text, place + 1))));
    }

    private static boolean hasAsciiLetterWithin(String text, int place, int reach) {
        return IntStream.rangeClosed(place - reach, place + reach)
                .map(near -> charAt(text, near))
                .anyMatch(near -> near < 128 && Character.isLetter(near));
    }

    private static char charAt(String text, int place) {
        return place >= 0 && place < text.length() ? text.charAt(place) : ' ';
    }
}
