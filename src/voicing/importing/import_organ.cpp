#include "src/voicing/importing/import_organ.h"

#include "src/formats/description/description.h"
#include "src/formats/text/input_error.h"
#include "src/voicing/importing/console_files.h"
#include "src/voicing/importing/console_plan.h"
#include "src/voicing/importing/new_folder.h"
#include "src/voicing/importing/organ_tuning.h"
#include "src/voicing/importing/usual_combinations.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

namespace halfmoon {
namespace {

constexpr std::size_t kMostRefusalsNamed = 5;

/// A rank that was recorded with its tremulant has had it taken out, so it gets one that is on from the start.
void restoreRecordedTremulants(SetOrgan& organ) {
    IdMaker ids(wordsOf(organ.tremulants, &SetTremulant::id));
    std::map<int, int> shakenChests;
    for (SetRank& rank : organ.ranks) {
        if (!rank.built || !rank.built->tremulant) {
            continue;
        }
        const auto [shaken, isNew] = shakenChests.try_emplace(rank.chest, organ.chests.size());
        if (isNew) {
            SetTremulant tremulant = *rank.built->tremulant;
            tremulant.id = ids.idFor(rank.name + " wind", "wind");
            tremulant.name = rank.name;
            organ.drawnAtStart.push_back(tremulant.id + ".tremulant");
            organ.chests.push_back({organ.chests[rank.chest].enclosures, {static_cast<int>(organ.tremulants.size())}});
            organ.tremulants.push_back(std::move(tremulant));
        }
        rank.chest = shaken->second;
    }
}

Words summaryOf(const OrganSet& set, const Fitting& fitting) {
    const SetOrgan& organ = set.organ;
    std::size_t pipes = 0;
    std::size_t filled = 0;
    for (const SetRank& rank : organ.ranks) {
        if (rank.built) {
            pipes += std::ranges::count(rank.built->pipes, false, &BuiltPipe::isSilent);
            filled += std::ranges::count(rank.built->pipes, true, &BuiltPipe::isFilled);
        }
    }
    Words lines{fmt::format("{} and {}.", set.contents(), counted(pipes, "pipe")),
                fmt::format("A is {:.1f} Hz, the temperament is '{}', and {}.", organ.pitchHz, organ.temperament.name,
                            organ.room.share > 0 ? fmt::format("the room rings for {:.1f} s", organ.room.decaySeconds)
                                                 : "no room was found")};
    if (!set.combinationFiles.empty()) {
        lines.push_back(fmt::format("Combinations are from {}.", fmt::join(set.combinationFiles, ", ")));
    }
    if (filled > 0) {
        lines.push_back(
            fmt::format("Filled from their neighbours: {} with a missing or damaged sample.", counted(filled, "pipe")));
    }
    const std::size_t named = std::min(fitting.refusals.size(), kMostRefusalsNamed);
    std::transform(fitting.refusals.begin(), fitting.refusals.begin() + static_cast<std::ptrdiff_t>(named),
                   std::back_inserter(lines), [](const std::string& refusal) { return "  " + refusal; });
    if (named < fitting.refusals.size()) {
        lines.push_back(fmt::format("  and {} more", fitting.refusals.size() - named));
    }
    return lines;
}

} // namespace

std::string freeFolderFor(const SetOrgan& organ, const std::string& consolesFolder) {
    IdMaker names;
    std::string folder;
    for (std::error_code ignored; folder.empty() || exists(std::filesystem::symlink_status(folder, ignored));) {
        folder = consolesFolder + "/" + names.idFor(organ.name, "organ");
    }
    return folder;
}

std::optional<ImportedOrgan> importOrgan(OrganSet set, const std::string& folder, const ImportProgress& progress) {
    requireRoomIn(folder, {kImportedConsoleFile, "ranks", "credits"});
    SetOrgan& organ = set.organ;
    const std::optional<Fitting> fitting = buildRanks(set, progress);
    if (!fitting || !progress(1)) {
        return std::nullopt;
    }
    if (!set.samples().empty()) {
        findTuning(organ);
        organ.room = roomOf(fitting->decays);
        moveSmallRoomIntoReleases(organ);
        restoreRecordedTremulants(organ);
    }
    dropUnbuiltStops(organ);
    if (organ.stopCount() == 0) {
        const Words& reasons = fitting->refusals.empty() ? organ.leftOut : fitting->refusals;
        throw InputError(fmt::format("none of the pipes of '{}' could be used. {}", organ.name, reasons.front()));
    }
    addUsualCombinations(organ);
    std::map<std::string, std::string> files = consoleFiles(organ);
    for (const auto& [name, text] : set.notices) {
        files["credits/" + name] = text;
    }
    writeAllOrNone(folder, files, [&](const std::string& waiting) {
        try {
            loadDescription(waiting + "/" + kImportedConsoleFile);
        } catch (const InputError& error) {
            const std::string message = error.what();
            throw InputError(fmt::format("'{}' is more than a console can hold: {}", organ.name,
                                         message.substr(message.starts_with(waiting) ? waiting.size() + 1 : 0)));
        }
    });
    return ImportedOrgan{organ.name, std::filesystem::path(folder) / kImportedConsoleFile, summaryOf(set, *fitting),
                         organ.leftOut};
}

} // namespace halfmoon
