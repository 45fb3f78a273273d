#include "src/voicing/sets/odf_combinations.h"

#include "src/formats/text/encoding.h"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>
#define ZLIB_CONST
#include <zlib.h>

#include <array>

namespace halfmoon {
namespace {

/// Through aliases, a small file could stand for an endless one.
constexpr int kMostYamlEntries = 1'000'000;
constexpr std::size_t kMostYamlBytes = std::size_t{4} << 20;

/// Gathers one combination from GrandOrgue's ways of naming what is in it.
class Drawing {
public:
    Drawing(const IniFile& definition, const OdfOrgan& odf) : definition_(definition), odf_(odf) {}

    /// `kind` is "Stop", "Coupler", "Tremulant" or "Switch". A negative number puts it off, as leaving it out does.
    void addBySection(const std::string& kind, int number) {
        const auto found = odf_.controlsBySection.find(lowerCase(numbered(kind, number)));
        for (const std::string& id : found != odf_.controlsBySection.end() ? found->second : SetCombination{}) {
            if (std::ranges::count(drawn, id) == 0) {
                drawn.push_back(id);
            }
        }
    }

    void addByPlace(const std::string& kind, int manual, int place) {
        if (const IniSection* section = definition_.find(numbered("Manual", manual))) {
            addBySection(kind, section->whole(numbered(kind, place), 0, 999, 0));
        }
    }

    SetCombination drawn;

private:
    const IniFile& definition_;
    const OdfOrgan& odf_;
};

struct KindOfKnob {
    const char* name;
    const char* countKey;
    const char* yamlKey;
};
constexpr std::array kKindsOfKnob{
    KindOfKnob{"Stop", "NumberOfStops", "stops"}, KindOfKnob{"Coupler", "NumberOfCouplers", "couplers"},
    KindOfKnob{"Tremulant", "NumberOfTremulants", "tremulants"}, KindOfKnob{"Switch", "NumberOfSwitches", "switches"}};

SetCombination generalIn(const IniSection& section, Drawing drawing) {
    for (const KindOfKnob& kind : kKindsOfKnob) {
        const std::string name = kind.name;
        const std::vector<int> numbers = section.list(kind.countKey, name + "Number");
        for (int place = 0; place < std::ssize(numbers); ++place) {
            const std::string manualKey = numbered(name + "Manual", place + 1);
            if (name != "Tremulant" && section.has(manualKey)) {
                drawing.addByPlace(name, section.whole(manualKey, 0, 999), numbers[place]);
            } else {
                drawing.addBySection(name, numbers[place]);
            }
        }
    }
    return drawing.drawn;
}

SetCombination divisionalIn(const IniSection& section, int manual, Drawing drawing) {
    for (const KindOfKnob& kind : kKindsOfKnob) {
        for (const int place : section.list(kind.countKey, kind.name)) {
            drawing.addByPlace(kind.name, manual, place);
        }
    }
    return drawing.drawn;
}

/// The sections that are named by `prefix` and three digits, in order.
std::vector<const IniSection*> sectionsNumbered(const IniFile& file, const std::string& prefix) {
    std::vector<const IniSection*> found;
    for (auto next = file.sections().lower_bound(prefix);
         next != file.sections().end() && next->first.starts_with(prefix); ++next) {
        if (wholeNumberIn(next->first.substr(prefix.size()), 0, 9999)) {
            found.push_back(&next->second);
        }
    }
    return found;
}

/// Pistons that were never set are empty. Those among the set ones keep their places.
void replaceIfAny(std::vector<SetCombination>& pistons, std::vector<SetCombination> read) {
    while (!read.empty() && read.back().empty()) {
        read.pop_back();
    }
    if (!read.empty()) {
        pistons = std::move(read);
    }
}

std::string gunzipped(std::string_view bytes, const std::string& fileName) {
    constexpr int kGzipWindowBits = 16 + MAX_WBITS;
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    std::string text;
    std::array<char, 1 << 14> piece{};
    int status = inflateInit2(&stream, kGzipWindowBits);
    while (status == Z_OK && text.size() <= IniFile::kMostBytes) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = piece.size();
        status = inflate(&stream, Z_NO_FLUSH);
        text.append(piece.data(), piece.size() - stream.avail_out);
    }
    inflateEnd(&stream);
    if (status != Z_STREAM_END) {
        throw InputError({fileName}, status == Z_OK
                                         ? fmt::format("it unpacks to more than {} MiB", IniFile::kMostBytes >> 20)
                                         : "the file is damaged or cut short");
    }
    return text;
}

class YamlReader {
public:
    YamlReader(std::string_view bytes, std::string fileName) : fileName_(std::move(fileName)) {
        if (bytes.size() > kMostYamlBytes) {
            throw InputError({fileName_},
                             fmt::format("the file is larger than the limit of {} MiB", kMostYamlBytes >> 20));
        }
        try {
            root = YAML::Load(decodeText(bytes));
        } catch (const YAML::Exception& error) {
            throw InputError({fileName_, error.mark.line + 1}, error.msg);
        }
    }

    using Entries = std::vector<std::pair<std::string, YAML::Node>>;

    /// In the file's order. Anything but a map has none.
    Entries entriesOf(const YAML::Node& map) {
        Entries entries;
        for (auto entry = map.begin(); map.IsMap() && entry != map.end(); ++entry) {
            entries.emplace_back(entry->first.Scalar(), entry->second);
        }
        entryCount_ += static_cast<int>(entries.size());
        if (entryCount_ > kMostYamlEntries) {
            throw InputError({fileName_}, fmt::format("the file has more than {} entries", kMostYamlEntries));
        }
        return entries;
    }

    YAML::Node child(const YAML::Node& map, std::string_view key) {
        const Entries entries = entriesOf(map);
        const auto found = std::ranges::find(entries, key, &Entries::value_type::first);
        return found != entries.end() ? found->second : YAML::Node();
    }

    /// Keys such as 010 are decimal, whatever YAML would make of them.
    static int numberOf(const std::string& key) { return wholeNumberIn(key, 0, 999).value_or(-1); }

    SetCombination divisional(const YAML::Node& node, int manual, Drawing& drawing) {
        for (const KindOfKnob& kind : kKindsOfKnob) {
            for (const auto& entry : entriesOf(child(node, kind.yamlKey))) {
                drawing.addByPlace(kind.name, manual, numberOf(entry.first));
            }
        }
        return drawing.drawn;
    }

    std::vector<SetCombination> generals(const YAML::Node& map, const Drawing& empty) {
        std::vector<SetCombination> combinations;
        for (const auto& [name, node] : entriesOf(map)) {
            Drawing drawing = empty;
            for (const auto& [manual, knobs] : entriesOf(child(node, "manuals"))) {
                divisional(knobs, numberOf(manual), drawing);
            }
            for (const KindOfKnob& kind : std::span(kKindsOfKnob).subspan(2)) {
                for (const auto& entry : entriesOf(child(node, kind.yamlKey))) {
                    drawing.addBySection(kind.name, numberOf(entry.first));
                }
            }
            combinations.push_back(std::move(drawing.drawn));
        }
        return combinations;
    }

    YAML::Node root;

private:
    std::string fileName_;
    int entryCount_ = 0;
};

} // namespace

void readIniCombinations(const IniFile& source, const IniFile& definition, OdfOrgan& odf) {
    const Drawing empty(definition, odf);
    const auto generalsNamed = [&](const std::string& prefix) {
        return transformed<std::vector<SetCombination>>(
            sectionsNumbered(source, prefix), [&](const IniSection* section) { return generalIn(*section, empty); });
    };
    std::vector<SetCombination> generals;
    replaceIfAny(generals, generalsNamed("general"));
    for (const char* prefix : {"settergeneral", "framegeneral"}) {
        std::ranges::copy_if(generalsNamed(prefix), std::back_inserter(generals),
                             [](const SetCombination& one) { return !one.empty(); });
    }
    replaceIfAny(odf.organ.generals, std::move(generals));
    for (const char* prefix : {"settercrescendo4_", "settercrescendo3_", "settercrescendo2_", "settercrescendo1_"}) {
        replaceIfAny(odf.organ.crescendo, generalsNamed(prefix));
    }
    for (const auto& [manual, division] : odf.divisionsByManual) {
        std::vector<const IniSection*> sections;
        for (const int number : definition.at(numbered("Manual", manual)).list("NumberOfDivisionals", "Divisional")) {
            sections.push_back(source.find(numbered("Divisional", number)));
        }
        std::erase(sections, nullptr);
        const std::size_t ownCount = sections.size();
        std::ranges::copy(sectionsNumbered(source, numbered("setter", manual) + "divisional"),
                          std::back_inserter(sections));
        std::vector<SetCombination> pistons;
        for (std::size_t place = 0; place < sections.size(); ++place) {
            if (SetCombination piston = divisionalIn(*sections[place], manual, empty);
                place < ownCount || !piston.empty()) {
                pistons.push_back(std::move(piston));
            }
        }
        replaceIfAny(odf.organ.divisions[division].pistons, std::move(pistons));
    }
}

IniFile parseCmb(std::string_view bytes, const std::string& fileName) {
    return {bytes.starts_with("\x1F\x8B") ? gunzipped(bytes, fileName) : bytes, fileName};
}

std::optional<std::string> organOfYaml(std::string_view bytes, const std::string& fileName) {
    YamlReader yaml(bytes, fileName);
    const YAML::Node info = yaml.child(yaml.root, "info");
    return yaml.child(info, "content-type").Scalar() == "GrandOrgue Combinations"
               ? std::optional(yaml.child(info, "organ-name").Scalar())
               : std::nullopt;
}

void readYamlCombinations(std::string_view bytes, const std::string& fileName, const IniFile& definition,
                          OdfOrgan& odf) {
    YamlReader yaml(bytes, fileName);
    const Drawing empty(definition, odf);
    std::vector<SetCombination> generals;
    for (const char* key : {"generals", "banked-generals", "sequencer"}) {
        std::ranges::move(yaml.generals(yaml.child(yaml.root, key), empty), std::back_inserter(generals));
    }
    replaceIfAny(odf.organ.generals, std::move(generals));
    if (const auto crescendos = yaml.entriesOf(yaml.child(yaml.root, "crescendos")); !crescendos.empty()) {
        replaceIfAny(odf.organ.crescendo, yaml.generals(yaml.child(crescendos.front().second, "steps"), empty));
    }
    std::map<int, std::vector<SetCombination>> pistons;
    for (const char* key : {"divisionals", "banked-divisionals"}) {
        for (const auto& [manual, node] : yaml.entriesOf(yaml.child(yaml.root, key))) {
            const int number = YamlReader::numberOf(manual.substr(lowerCase(manual).starts_with("manual") ? 6 : 0));
            const YAML::Node nested = yaml.child(node, "combinations");
            for (const auto& [name, piston] : yaml.entriesOf(nested.IsMap() ? nested : node)) {
                if (Drawing drawing = empty; piston.IsMap()) {
                    pistons[number].push_back(yaml.divisional(piston, number, drawing));
                }
            }
        }
    }
    for (const auto& [manual, division] : odf.divisionsByManual) {
        replaceIfAny(odf.organ.divisions[division].pistons, pistons[manual]);
    }
}

} // namespace halfmoon
