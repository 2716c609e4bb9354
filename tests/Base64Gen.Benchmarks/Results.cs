using System.Text.Json;

namespace Base64Gen.Benchmarks;

internal sealed record Result(double Nanoseconds, long AllocatedBytes);

/// <summary>One run's least times on one tier, by the name of the work.</summary>
internal sealed record Results(string Tier, Dictionary<string, Result> ByWork)
{
    private const string Folder = "artifacts/benchmarks";

    public IEnumerable<Contest> Measured() => Contests.All.Where(contest => ByWork.ContainsKey(contest.Ours.ToString()) && ByWork.ContainsKey(contest.Peer.ToString()));

    public static Results Load(string tier) => JsonSerializer.Deserialize<Results>(File.ReadAllText(Path.Combine(Folder, tier + ".json")));

    public void Save() => File.WriteAllText(Path.Combine(Directory.CreateDirectory(Folder).FullName, Tier + ".json"), JsonSerializer.Serialize(this));

    public Result Of(Work work) => ByWork[work.ToString()];

    public double Ratio(Contest contest) => Of(contest.Peer).Nanoseconds / Of(contest.Ours).Nanoseconds;

    public double Floor(Contest contest) => Tier switch { "avx512" => contest.Avx512Floor, "avx2" => contest.Avx2Floor, _ => 0 };
}
