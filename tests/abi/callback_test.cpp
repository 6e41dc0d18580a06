// The functions of knotwork.h.
#include <gtest/gtest.h>

#include <algorithm>
#include <cfenv>
#include <map>
#include <mutex>
#include <set>
#include <thread>

#include "base/system/system.h"
#include "knotwork.h"
#include "nag.h"
#include "support/calls.h"

namespace knotwork::test {
namespace {

struct Heard {
  int kind;
  int code;
  std::int64_t call;
  std::string routine;
  std::string name;
  std::string message;
  std::map<std::string, std::pair<Index, double>> fields;
  double seconds;
  std::thread::id thread;
};

class Callback : public testing::Test {
 protected:
  static constexpr int every_kind =
      KNOTWORK_FIT | KNOTWORK_SAFEGUARD | KNOTWORK_WARNING | KNOTWORK_ERROR;

  void SetUp() override { knotwork_set_callback(keep, this, every_kind); }
  void TearDown() override {
    knotwork_set_callback(nullptr, nullptr, every_kind);
    knotwork_set_safeguards(1);
    knotwork_set_threads(0);
  }

  static void keep(const knotwork_record* record, void* context) {
    auto& self = *static_cast<Callback*>(context);
    const std::scoped_lock lock(self.mutex);
    self.heard.push_back({record->kind,
                          record->code,
                          record->call,
                          record->routine,
                          record->name,
                          record->message,
                          {},
                          record->seconds,
                          std::this_thread::get_id()});
    for (const knotwork_field& field : std::span(record->fields, record->field_count))
      self.heard.back().fields[field.name] = {field.index, field.value};
  }

  std::vector<Heard> hear(Call call) {
    heard.clear();
    code = call.run();
    return heard;
  }

  /// The published method swings in the gap, where these noisy points leave it free.
  static Call gappy_curve() {
    Series data = Random(3).series(60, 0.02);
    for (Index i = 30; i < 60; ++i) data.x[i] += 3;
    return fortran::e02bef(data, 1e-4, 64);
  }

  std::mutex mutex;
  std::vector<Heard> heard;
  int code = 0;
};

TEST_F(Callback, EveryFitGivesOneWithItsOwnFiguresAndNoEvaluationGivesAny) {
  const std::set<std::string> fits = {"e01ae", "e01ba", "e01be", "e01ce", "e01da", "e01ea", "e01ra",
                                      "e01sa", "e01se", "e01sg", "e01sj", "e01tg", "e01tk", "e01tm",
                                      "e01zm", "e02ac", "e02ad", "e02af", "e02ag", "e02al", "e02ba",
                                      "e02be", "e02ca", "e02da", "e02dc", "e02dd", "e02ga", "e02gb",
                                      "e02gc", "e02jd", "e02ra", "pda_s", "pda8_"};
  std::set<std::string> seen;
  for (const Call& call : small_calls()) {
    SCOPED_TRACE(call.routine());
    const auto is_narrow = [](const Argument& argument) { return argument.type() == Type::real32; };
    if (!call.routine().starts_with("pda") && std::ranges::any_of(call.arguments(), is_narrow))
      continue;
    heard.clear();
    const Call result = done(call);
    std::erase_if(heard, [](const Heard& record) { return record.kind == KNOTWORK_SAFEGUARD; });
    ASSERT_EQ(heard.size(), fits.count(call.routine().substr(0, 5)));
    if (heard.empty()) continue;
    seen.insert(call.routine().substr(0, 5));
    EXPECT_EQ(std::tuple(heard[0].kind, heard[0].code, heard[0].routine),
              std::tuple(int{KNOTWORK_FIT}, 0, call.routine()));
    EXPECT_GE(heard[0].seconds, 0);
    EXPECT_FALSE(heard[0].fields.empty());
    if (call.routine().ends_with("c")) continue;  // the calls keep their Fortran names
    for (const auto& [name, field] : heard[0].fields)
      EXPECT_EQ(field.second, result.scalar(name)) << name;
  }
  EXPECT_EQ(seen, fits);
}

TEST_F(Callback, ARefusalNamesTheElementInEveryInterface) {
  const Call bad = fortran::e02ddf(Random(1).scattered(50), 1, {12, 12}).with("f", 7, infinity);
  for (const Call& call : {bad, bad.silent(), in_c(bad)}) {
    const std::vector<Heard> records = hear(call);
    ASSERT_EQ(records.size(), 2);
    EXPECT_EQ(std::pair(records[0].kind, records[0].code), std::pair(int{KNOTWORK_ERROR}, code));
    EXPECT_EQ(records[0].fields.at("f"), std::pair(Index{7}, infinity));
    EXPECT_EQ(records[0].name, call.routine() == "e02ddc" ? "NE_BAD_PARAM" : "");
    EXPECT_EQ(records[1].call, records[0].call);
    EXPECT_FALSE(records[1].fields.contains("fp"));
  }
  const Call pda = fortran::pda_surfit(Random(1).scattered(50), 3, 3, 1, {12, 12});
  EXPECT_EQ(hear(pda.with("w", 4, 0)).at(0).message,
            "W(5) = 0, but it must be positive and finite.");
  EXPECT_EQ(hear(pda.with("ky", 6)).at(0).message, "KY = 6, but it must be from 1 to 5.");
  EXPECT_EQ(heard[0].code, 10);
  EXPECT_EQ(hear(pda.with("s", 1e-9).with("nxest", 8).with("nyest", 8)).at(0).kind,
            KNOTWORK_WARNING);
  EXPECT_EQ(heard[0].code, 1);
}

TEST_F(Callback, ASafeguardIsRecordedWhenTheSwitchChangesTheResult) {
  const std::vector<Heard> records = hear(gappy_curve());
  ASSERT_GE(records.size(), 2);
  EXPECT_EQ(records[0].kind, KNOTWORK_SAFEGUARD);
  EXPECT_GT(records[0].fields.at("excess").second, 1);
  EXPECT_NE(records[0].message.find("swung"), std::string::npos);
  const Call guarded = done(gappy_curve());

  knotwork_set_safeguards(0);
  EXPECT_EQ(knotwork_get_safeguards(), 0);
  EXPECT_EQ(hear(gappy_curve()).size(), 1);
  EXPECT_FALSE(done(gappy_curve()).has_same_bits(guarded));
  expect_refusal(gappy_curve().with("y", 3, not_a_number), 1, "Y(4) = NaN");

  knotwork_set_safeguards(1);
  knotwork_set_callback(nullptr, nullptr, 0);
  EXPECT_TRUE(done(gappy_curve()).has_same_bits(guarded));
}

TEST_F(Callback, OnlyTheChosenKindsAreSent) {
  knotwork_set_callback(keep, this, KNOTWORK_WARNING);
  EXPECT_EQ(hear(gappy_curve()).size(), 0);
  EXPECT_EQ(hear(gappy_curve().with("m", 2)).size(), 0);
  EXPECT_EQ(hear(gappy_curve().with("nest", 9)).size(), 1);
}

TEST_F(Callback, EachThreadHearsItsOwnCalls) {
  std::vector<std::thread> threads;
  for (Index size = 10; size < 14; ++size) {
    threads.emplace_back([this, size] {
      for (int i = 0; i < 50; ++i) {
        done(fortran::e01baf(Random(1).series(size, 0)));
        knotwork_set_callback(keep, this, every_kind);
      }
    });
  }
  std::map<std::thread::id, double> sizes;
  for (std::size_t i = 0; i < threads.size(); ++i) sizes[threads[i].get_id()] = 10.0 + i;
  for (std::thread& thread : threads) thread.join();
  std::set<std::int64_t> calls;
  for (const Heard& record : heard) {
    EXPECT_EQ(record.fields.at("m").second, sizes.at(record.thread));
    calls.insert(record.call);
  }
  EXPECT_EQ(calls.size(), 200);
}

TEST_F(Callback, TheCallbackHasTheCallersModeAndMayCallTheLibrary) {
  const auto nested = [](const knotwork_record* /*record*/, void* modes) {
    static_cast<std::vector<int>*>(modes)->push_back(std::fegetround());
    const Integer none = 0;
    Integer ifail = 1;
    e01bef_(&none, nullptr, nullptr, nullptr, &ifail);
  };
  std::vector<int> modes;
  const Call call = fortran::e01baf(Random(1).series(9, 0));
  knotwork_set_callback(nested, &modes, every_kind);
  std::fesetround(FE_UPWARD);
  done(call);
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(modes, std::vector{FE_UPWARD});
}

TEST_F(Callback, TheThreadsAndTheVersion) {
  const int usual = knotwork_get_threads();
  knotwork_set_threads(5);
  EXPECT_EQ(knotwork_get_threads(), system::has_threads ? 5 : 1);
  knotwork_set_threads(0);
  EXPECT_EQ(knotwork_get_threads(), usual);
  EXPECT_STREQ(knotwork_version(), KNOTWORK_VERSION);
}

}  // namespace
}  // namespace knotwork::test
