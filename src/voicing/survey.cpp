#include "src/voicing/survey.h"

#include "src/voicing/samples/sample_folder.h"

namespace halfmoon {

Survey surveyFolder(const std::string& folder) {
    const std::vector<Sample> samples = samplesIn(folder);
    SampleRank rank = fitSamples(samples, {.kind = SampleKind::plain}).value();
    Survey survey{std::move(rank.pipes), {}};
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (!rank.samples[index].isUsed()) {
            survey.refusals.push_back(samples[index].name + ": " + rank.samples[index].refusal);
        }
    }
    return survey;
}

} // namespace halfmoon
