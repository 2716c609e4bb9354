using System.Runtime.Intrinsics;

namespace Base64Gen.Tests;

/// <summary>Every tier gives the same results, so no other test would notice if the wrong one ran.</summary>
public class TierTests
{
    /// <summary>Bytes for a short run and for a long one. Both are whole groups, since an ending may be scalar on any tier.</summary>
    private static readonly int[] Lengths = [30, 3000];

    /// <summary>CI names the tier that its switches should select; a switch that does nothing must not pass for coverage.</summary>
    [Fact]
    public void The_expected_tier_runs()
    {
        string[] expected = Environment.GetEnvironmentVariable("BASE64GEN_EXPECTED_TIER") is { } tier ? [tier]
            : Vector128.IsHardwareAccelerated ? ["avx512", "avx2", "ssse3", "arm64"]
            : ["scalar"];
        Assert.Contains(Sweeps.Tier, expected);
    }

    /// <summary>
    /// Scalar code looks up each symbol in a table, and vector code does not. The scalar tier and the octal codec, which is scalar
    /// on every tier, prove that the count can tell them apart.
    /// </summary>
    [Theory]
    [InlineData(nameof(Codecs.Base64), true)]
    [InlineData(nameof(Codecs.Base64Mime), true)]
    [InlineData(nameof(Codecs.Base32), true)]
    [InlineData(nameof(Codecs.Base16), true)]
    [InlineData(nameof(Zoo.Shuffled64), true)]
    [InlineData(nameof(Zoo.ShaCrypt), true)]
    [InlineData(nameof(Zoo.Octal), false)]
    public void Vectors_do_the_work_exactly_where_the_tier_has_them(string name, bool hasVectorKernel)
    {
        Codec codec = WatchedCodec.Like(Zoo.Get(name).Codec);
        codec.IsValid(new byte[1 << 20]);
        Assert.Equal(CodePath.Kernels, Specimen.PathOf(codec));

        bool expectsVectors = hasVectorKernel && Sweeps.Tier != "scalar";
        foreach (int length in Lengths)
        {
            byte[] data = Specimen.RandomBytes(length);
            string text = codec.EncodeToString(data);
            foreach ((string member, Action call) in Calls(codec, data, text))
            {
                int lookups = WatchedCodec.LookupsBy(call);
                bool ranVectors = lookups < text.Length / 2;
                Assert.True(ranVectors == expectsVectors, $"{member} made {lookups} lookups for {text.Length} characters on {Sweeps.Tier}.");
            }
        }
    }

    private static Dictionary<string, Action> Calls(Codec codec, byte[] data, string text) => new()
    {
        [nameof(codec.EncodeToString)] = () => codec.EncodeToString(data),
        [nameof(codec.EncodeToChars)] = () => codec.EncodeToChars(data, new char[text.Length]),
        [nameof(codec.EncodeToUtf8)] = () => codec.EncodeToUtf8(data, new byte[text.Length]),
        [nameof(codec.DecodeFromChars)] = () => codec.DecodeFromChars(text, new byte[data.Length]),
        [nameof(codec.DecodeFromUtf8)] = () => codec.DecodeFromUtf8(Specimen.Narrow(text), new byte[data.Length]),
        [nameof(codec.IsValid)] = () => codec.IsValid(text),
    };
}
