#include "tests/support/decay.h"

#include <cmath>
#include <numeric>

namespace halfmoon::test {
namespace {

double dot(const Signal& one, const Signal& other) {
    return std::inner_product(one.samples.begin(), one.samples.end(), other.samples.begin(), 0.0);
}

} // namespace

double decaySeconds(const Signal& impulseResponse, double hz) {
    const Signal band = bandOf(impulseResponse, hz * std::exp2(-0.25), hz * std::exp2(0.25));
    const double total = dot(band, band);
    double left = total;
    double count = 0;
    double frames = 0;
    double levels = 0;
    double squares = 0;
    double products = 0;
    for (std::size_t n = 0; n < band.samples.size() && left > total * std::pow(10, -3.5); ++n) {
        const double levelDb = 10 * std::log10(left / total);
        if (levelDb < -5) {
            const auto frame = static_cast<double>(n);
            count += 1;
            frames += frame;
            levels += levelDb;
            squares += frame * frame;
            products += frame * levelDb;
        }
        left -= band.samples[n] * band.samples[n];
    }
    const double dbPerFrame = (count * products - frames * levels) / (count * squares - frames * frames);
    return -60 / dbPerFrame / band.rate;
}

double centreSeconds(const Signal& impulseResponse) {
    double moment = 0;
    for (std::size_t n = 0; n < impulseResponse.samples.size(); ++n) {
        moment += static_cast<double>(n) * impulseResponse.samples[n] * impulseResponse.samples[n];
    }
    return moment / dot(impulseResponse, impulseResponse) / impulseResponse.rate;
}

double correlation(const Signal& one, const Signal& other) {
    return dot(one, other) / std::sqrt(dot(one, one) * dot(other, other));
}

} // namespace halfmoon::test
