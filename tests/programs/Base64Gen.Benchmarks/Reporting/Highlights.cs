using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>What the manual picks from a whole run.</summary>
internal static class Highlights
{
    private static readonly (string Title, int Size)[] ChosenRows =
    [
        ("Base64Url", 16), ("Base64Url", 32), ("Base64Url, mixed lengths", 32), ("Base64Url, allocating", 32),
        ("Base64Url", 256), ("Base64Url", 4 * KiB), ("Base64Url", MiB),
        ("Shuffled", 32), ("Shuffled", 4 * KiB), ("Base64", 32), ("Base64", 4 * KiB),
        ("Base64Mime", 4 * KiB), ("Base64Mime, the cost of lines", 4 * KiB),
        ("Base16", 32), ("Base16", 4 * KiB), ("Base32", 32), ("Base58, allocating", 32), ("Z85", 4 * KiB),
        ("ULID id", 16), ("TypeID with a prefix", 16), ("Guid id in Base62", 16), ("Integer id in Base58", 7),
        ("Fixed bytes in hex", 32), ("100 TypeIDs to JSON", 1600), ("Base64Url, first round trip", 32),
    ];

    public static IEnumerable<Contest> Chosen(Results results) => ChosenRows.SelectMany(row => results.Row(row.Title, row.Size));

    /// <summary>Every cell in which another library is faster. Our own codecs and a plain copy are limits, not rivals.</summary>
    public static IEnumerable<Contest> Losses(Results results) => results.Measured().Where(contest =>
        Math.Round(results.Ratio(contest), 2) < 1 && !contest.Title.Contains(", the ", StringComparison.Ordinal));

    public static string Headline(Results results)
    {
        string Speeds(string title, int size) =>
            $"encodes {Range(results, title, size, EncodeUtf8, EncodeChars, EncodeToString)} " +
            $"and decodes {Range(results, title, size, DecodeUtf8, DecodeChars, DecodeToArray)} times as fast";

        return $"""
            These figures are for AVX2 ({results.Processor}) on {results.Runtime}. A range spans UTF-8 and UTF-16 text.

            - **A 32-byte token** in Base64Url {Speeds("Base64Url", 32)} as with .NET's `Base64Url`.
              In 64 symbols of your own, it {Speeds("Shuffled", 32)}.
            - **4 KiB** in Base64Url {Speeds("Base64Url", 4 * KiB)}.
              In 64 shuffled symbols, it {Speeds("Shuffled", 4 * KiB)}.
            - **A 32-byte hash** in hex {Speeds("Base16", 32)} as with `Convert`.
            - **A TypeID** {Speeds("TypeID with a prefix", 16)} as a plain `Guid`.
            - **A 32-byte key** in Base32 {Speeds("Base32", 32)} as with SimpleBase.
              In Base58, it {Speeds("Base58, allocating", 32)} as with NBitcoin.

            """;
    }

    private static string Range(Results results, string title, int size, params Operation[] operations)
    {
        IEnumerable<string> ratios =
            from contest in results.Row(title, size)
            where operations.Contains(contest.Ours.Operation)
            let ratio = results.Ratio(contest)
            orderby ratio
            select ratio < 10 ? $"{ratio:F1}" : $"{ratio:F0}";
        return string.Join(" to ", ratios.Distinct());
    }
}
