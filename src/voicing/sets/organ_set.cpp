#include "src/voicing/sets/organ_set.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/endings.h"
#include "src/formats/text/read_file.h"
#include "src/voicing/sets/aeolus_reader.h"
#include "src/voicing/sets/odf_combinations.h"

#include <fmt/format.h>

#include <filesystem>
#include <set>

namespace halfmoon {
namespace {

using Path = std::filesystem::path;

constexpr std::size_t kMostAeolusBytes = 1 << 20;
constexpr std::size_t kMostNoticeBytes = 1 << 18;
constexpr std::size_t kMostNotices = 6;
const Words kHauptwerkEndings{"organ_hauptwerk_xml", "organ_hauptwerk_hbx", "comppkg_hauptwerk_rar", "hbw"};

/// By what it is called, or by what it holds under another name.
void refuseHauptwerk(const std::string& path, std::string_view start) {
    const bool isXml = start.substr(0, 400).find("<Hauptwerk") != std::string_view::npos;
    if (isXml || endsInOneOf(path, kHauptwerkEndings) || lowerCase(path).ends_with(".hauptwerk.rar")) {
        throw InputError({path},
                         "this is a Hauptwerk set. If it is not encrypted, the free program OdfEdit turns it into "
                         "a GrandOrgue .organ file, which can be imported. An encrypted set plays only in Hauptwerk");
    }
}

bool isAeolusInstrument(const std::string& path) {
    std::error_code ignored;
    return Path(path).filename() == "definition" ||
           std::filesystem::is_regular_file(Path(path) / "definition", ignored);
}

OrganSet openAeolus(const std::string& path) {
    std::error_code ignored;
    const Path definition = std::filesystem::is_directory(path, ignored) ? Path(path) / "definition" : Path(path);
    const std::shared_ptr<const SetFiles> files = filesInFolder(definition.parent_path());
    const auto readStop = [&](const std::string& name) {
        return files->read(files->has(name) ? name : "../" + name, kMostAeolusBytes);
    };
    return {readAeolus({definition, readBytes(definition, kMostAeolusBytes),
                        files->has("presets") ? files->read("presets", kMostAeolusBytes) : "", readStop}),
            files};
}

IniFile parseDefinition(const std::string& bytes, const std::string& name) {
    refuseHauptwerk(name, bytes);
    const bool isUtf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    if (!isUtf16 && bytes.find('\0') < 4096) {
        throw InputError({name},
                         "this is no text, so it is damaged or encrypted. Of a Hauptwerk set that is not encrypted, "
                         "the free program OdfEdit makes a GrandOrgue .organ file, which can be imported");
    }
    return {bytes, name};
}

IniFile readPackedIni(const SetFiles& files, const std::string& package, const std::string& member) {
    const std::string name = package + ": " + member;
    return parseDefinition(withPlace({name}, [&] { return files.read(member, IniFile::kMostBytes + 1); }), name);
}

/// Returns the definition, and notes where its files are.
IniFile openPackage(const SetChoice& choice, OrganSet& set, Words& otherOrgans) {
    set.files = filesInPackage(choice.path);
    const IniFile index = readPackedIni(*set.files, choice.path, "organindex.ini");
    const int count = index.at("General").whole("OrganCount", 0, 999);
    if (choice.organNumber > count) {
        throw InputError({choice.path},
                         count == 0 ? "this package holds only samples; import the one beside it that has the organ"
                                    : fmt::format("the package holds only {}", counted(count, "organ")));
    }
    for (int number = 1; number <= count; ++number) {
        if (number != choice.organNumber) {
            otherOrgans.push_back(fmt::format("the package's organ {}, '{}'", number,
                                              plainName(index.at(numbered("Organ", number)).text("ChurchName"))));
        }
    }
    std::string member = index.at(numbered("Organ", choice.organNumber)).text("Filename");
    std::ranges::replace(member, '\\', '/');
    set.folder = Path(member).parent_path();
    return readPackedIni(*set.files, choice.path, member);
}

/// False if the file is for another organ and `isNamed` is false. A user who names a file may know better.
bool takeCombinations(const std::string& path, bool isNamed, const IniFile& definition, OdfOrgan& odf) {
    const std::string bytes = readBytes(path, IniFile::kMostBytes);
    const auto isForOrgan = [&](const std::string& name) { return isNamed || plainName(name) == odf.organ.name; };
    if (endsInOneOf(path, {"cmb"})) {
        const IniFile file = parseCmb(bytes, path);
        if (!isForOrgan(file.at("Organ").text("ChurchName"))) {
            return false;
        }
        readIniCombinations(file, definition, odf);
        return true;
    }
    const std::optional<std::string> organName = organOfYaml(bytes, path);
    if (!organName && isNamed) {
        throw InputError({path}, "these are not GrandOrgue's combinations");
    }
    if (!organName || !isForOrgan(*organName)) {
        return false;
    }
    readYamlCombinations(bytes, path, definition, odf);
    return true;
}

void readCombinationFiles(const SetChoice& choice, const IniFile& definition, OdfOrgan& odf, Words& taken) {
    const Path folder = Path(choice.path).parent_path();
    for (const std::string& name : choice.combinationPaths.empty() ? filesInFolder(folder)->namesIn("") : Words{}) {
        try {
            if (isCombinationFile(name) && takeCombinations(folder / name, false, definition, odf)) {
                taken.push_back(plainName(name));
            }
        } catch (const InputError& error) {
            odf.organ.leftOut.emplace_back(error.what());
        }
    }
    for (const std::string& path : choice.combinationPaths) {
        takeCombinations(path, true, definition, odf);
        taken.push_back(plainName(Path(path).filename().native()));
    }
}

/// No key of a definition holds the licence, so the files that may are carried along.
void readNotices(OrganSet& set) {
    IdMaker names;
    for (const std::string& name : set.files->namesIn(set.folder)) {
        const bool isText = name.find('.') == std::string::npos || endsInOneOf(name, {"txt", "md", "ini"});
        if (isText && set.notices.size() < kMostNotices &&
            nameHasAny(name, {"licen", "lizenz", "copying", "copyright", "readme", "organindex"})) {
            try {
                const std::string text = decodeText(set.files->read(set.pathOf(name), kMostNoticeBytes));
                set.notices[names.idFor(Path(name).stem().native(), "notice") + ".txt"] = text;
            } catch (const InputError& error) {
                set.organ.leftOut.push_back(plainName(name) + ": " + error.what());
            }
        }
    }
}

} // namespace

Words OrganSet::samples() const {
    Words paths;
    std::set<std::string> seen{""};
    for (const SetRank& rank : organ.ranks) {
        for (const SetPipe& pipe : rank.pipes) {
            for (const std::string& path : {pipe.sample, pipe.release}) {
                if (seen.insert(path).second) {
                    paths.push_back(path);
                }
            }
        }
    }
    return paths;
}

Words OrganSet::missingSamples() const {
    Words paths = samples();
    std::erase_if(paths, [&](const std::string& path) { return files->has(pathOf(path)); });
    return paths;
}

std::string OrganSet::contents() const {
    const bool hasPedals = organ.manualCount() < std::ssize(organ.keyboards);
    return fmt::format("{}{}, {}, {}", counted(organ.manualCount(), "manual"), hasPedals ? " and pedals" : "",
                       counted(organ.stopCount(), "stop"), counted(organ.couplers.size(), "coupler"));
}

bool isOrganSet(const std::string& path) {
    return endsInOneOf(path, {"organ", "orgue"}) || endsInOneOf(path, kHauptwerkEndings) ||
           lowerCase(path).ends_with(".hauptwerk.rar") || isAeolusInstrument(path);
}

bool isCombinationFile(const std::string& path) {
    return endsInOneOf(path, {"cmb", "yaml", "yml"});
}

OrganSet openOrganSet(const SetChoice& choice) {
    refuseHauptwerk(choice.path, {});
    if (isAeolusInstrument(choice.path)) {
        if (!choice.combinationPaths.empty()) {
            throw InputError({choice.combinationPaths.front()},
                             "GrandOrgue's combinations do not fit an Aeolus instrument");
        }
        return openAeolus(choice.path);
    }
    OrganSet set{{}, filesInFolder(Path(choice.path).parent_path())};
    Words otherOrgans;
    const IniFile definition = endsInOneOf(choice.path, {"orgue"})
                                   ? openPackage(choice, set, otherOrgans)
                                   : parseDefinition(readBytes(choice.path, IniFile::kMostBytes), choice.path);
    OdfOrgan odf = readOdf(definition);
    readIniCombinations(definition, definition, odf);
    readCombinationFiles(choice, definition, odf, set.combinationFiles);
    set.organ = std::move(odf.organ);
    std::ranges::move(otherOrgans, std::back_inserter(set.organ.leftOut));
    if (const Words samples = set.samples(); !samples.empty() && endsInOneOf(samples.front(), {"hbw"})) {
        refuseHauptwerk(choice.path, "<Hauptwerk");
    }
    readNotices(set);
    return set;
}

} // namespace halfmoon
