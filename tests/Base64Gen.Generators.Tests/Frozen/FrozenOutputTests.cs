using System.Text;
using System.Text.RegularExpressions;
using Base64Gen.Testing;

namespace Base64Gen.Generators.Tests.Frozen;

/// <summary>See README.md in this folder.</summary>
public class FrozenOutputTests
{
    private static readonly byte[] Data = [.. Enumerable.Range(0, 257).Select(index => (byte)((167 * index) + 13))];

    private static readonly Dictionary<string, Codec> Frozen = new()
    {
        [nameof(Mime)] = Mime.Instance,
        [nameof(Shuffled)] = Shuffled.Instance,
        [nameof(Five)] = Five.Instance,
        [nameof(Hex)] = Hex.Instance,
        [nameof(Octal)] = Octal.Instance,
        [nameof(Number)] = Number.Instance,
        [nameof(Blocks)] = Blocks.Instance,
        [nameof(Pairs)] = Pairs.Instance,
        [nameof(Truncated)] = Truncated.Instance,
    };

    public static TheoryData<string> Names => [.. Frozen.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Old_output_still_writes_and_reads_its_text(string name)
    {
        string text = PinnedText(name);
        foreach (Codec codec in BothPaths(name))
        {
            Assert.Equal(text, codec.EncodeToString(Data));
            Assert.Equal(text, Encoding.ASCII.GetString(codec.EncodeToUtf8(Data)));
            Assert.Equal(Data, codec.DecodeFromChars(text));
            Assert.Equal(Data, codec.DecodeFromUtf8(Encoding.ASCII.GetBytes(text)));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Old_output_round_trips_every_length(string name)
    {
        foreach (Codec codec in BothPaths(name))
        {
            for (int length = 0; length < Data.Length; length++)
                Assert.Equal(Data[..length], codec.DecodeFromChars(codec.EncodeToString(Data[..length])));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Old_output_still_finds_a_bad_character(string name)
    {
        DecodeError error = Frozen[name].Validate(PinnedText(name).Insert(100, "~"));

        Assert.Equal((DecodeErrorKind.InvalidSymbol, 100), (error.Kind, error.Position));
    }

    private static IEnumerable<Codec> BothPaths(string name) =>
        new[] { CodePaths.HandOver(Frozen[name]), CodePaths.FirstCallTwin(Frozen[name]) }.OfType<Codec>();

    private static string PinnedText(string name) => Regex.Unescape(
        Repository.Read("tests/Base64Gen.Generators.Tests/Frozen/texts.txt").Split('\n').Select(line => line.Split('\t')).Single(fields => fields[0] == name)[1]);
}
