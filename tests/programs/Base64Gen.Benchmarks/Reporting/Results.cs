using System.Text.Json;

namespace Base64Gen.Benchmarks;

internal sealed record Result(double Nanoseconds, long AllocatedBytes);

/// <summary>One run's least times on one tier, by the name of the work.</summary>
internal sealed record Results(string Tier, string Processor, string Runtime, Dictionary<string, Result> ByWork)
{
    private const string Folder = "artifacts/benchmarks";

    /// <summary>The last run of a tier, or null.</summary>
    public static Results Load(string tier) =>
        File.Exists(PathOf(tier)) ? JsonSerializer.Deserialize<Results>(File.ReadAllText(PathOf(tier))) : null;

    public void Save()
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllText(PathOf(Tier), JsonSerializer.Serialize(this));
    }

    public IEnumerable<Contest> Measured() =>
        Contests.All.Where(contest => ByWork.ContainsKey(contest.Ours.ToString()) && ByWork.ContainsKey(contest.Peer.ToString()));

    public IEnumerable<Contest> Row(string title, int size) => Measured().Where(contest => contest.Title == title && contest.Ours.Size == size);

    public Result Of(Work work) => ByWork[work.ToString()];

    public double Ratio(Contest contest) => Of(contest.Peer).Nanoseconds / Of(contest.Ours).Nanoseconds;

    public double Floor(Contest contest) => Tier switch { "avx512" => contest.Floor.Avx512, "avx2" => contest.Floor.Avx2, _ => 0 };

    private static string PathOf(string tier) => Path.Combine(Folder, tier + ".json");
}
