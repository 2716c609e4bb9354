using System.Runtime.CompilerServices;

namespace Base64Gen.Tests;

public class FirstCallTests
{
    private const int MostCalls = 10_000;

    private static readonly Dictionary<string, Action<Codec>> SmallCalls = new()
    {
        ["empty input"] = codec => codec.EncodeToString([]),
        ["arrays"] = codec => codec.DecodeFromChars("2222"),
        ["bad text"] = codec => codec.IsValid("*"),
        ["no room"] = codec => codec.TryEncodeToChars([1], [], out _),
        ["in place"] = codec => codec.TryEncodeToUtf8InPlace(new byte[8], 1, out _),
        ["encoding that is not final"] = codec => codec.EncodeToUtf8([1], new byte[8], out _, out _, isFinalBlock: false),
        ["decoding that is not final"] = codec => codec.DecodeFromChars("2", new byte[8], out _, out _, isFinalBlock: false),
    };

    public static TheoryData<string> SmallCallNames => [.. SmallCalls.Keys];

    public static TheoryData<string> NamesWithFirstCallCode => [.. Zoo.Names.Where(name => Zoo.Get(name).HasFirstCallCode)];

    /// <summary>What it declines goes to the kernels, which give the same result, so no other test would notice.</summary>
    [Theory]
    [MemberData(nameof(NamesWithFirstCallCode))]
    public void The_first_call_code_answers_valid_input_by_itself(string name)
    {
        Codec codec = WatchedCodec.Like(Zoo.Get(name).Codec);
        foreach (int length in Enumerable.Range(0, 17).Concat([57, 58, 300]))
            Assert.Equal([CodePath.FirstCalls], PathsOfEveryMember(codec, length));
    }

    [Theory]
    [MemberData(nameof(SmallCallNames))]
    public void Any_kind_of_call_leads_to_the_kernels_by_the_ten_thousandth(string kind)
    {
        foreach (Codec codec in new[] { WatchedCodec.Like(Codecs.Base64.Instance), WatchedCodec.Like(Codecs.Base58.Instance) })
        {
            for (int call = 1; call < MostCalls; call++)
                SmallCalls[kind](codec);
            Assert.Equal([CodePath.Kernels], PathsOfEveryMember(codec));
        }
    }

    [Fact]
    public void A_codec_starts_on_the_first_call_code_and_leaves_it_by_its_first_MiB()
    {
        Codec codec = WatchedCodec.Like(Codecs.Base64Mime.Instance);
        Assert.Equal([CodePath.FirstCalls], PathsOfEveryMember(codec));

        for (int piece = 0; piece < 16; piece++)
            codec.EncodeToString(new byte[64 * 1024]);
        Assert.Equal([CodePath.Kernels], PathsOfEveryMember(codec));
    }

    [Fact]
    public void A_number_past_the_limit_is_refused_on_a_first_call()
    {
        Assert.False(WatchedCodec.Like(Codecs.Base58.Instance).TryEncodeToChars(new byte[16_385], new char[30_000], out _));
        Assert.Equal(DecodeErrorKind.TooLong, WatchedCodec.Like(Codecs.Base58.Instance).Validate(new string('1', 16_385)).Kind);
    }

    [ModuleInitializer]
    internal static void LeaveTheFirstCallsToTheTestsThatAskForThem() => Zoo.HandOverAll();

    /// <summary>Calls each member that has first-call code with valid input, and gives the paths that did the work.</summary>
    private static HashSet<CodePath> PathsOfEveryMember(Codec codec, int length = 3) => WatchedCodec.PathsTakenBy(() =>
    {
        byte[] data = Specimen.RandomBytes(length);
        string text = codec.EncodeToString(data);
        byte[] utf8 = codec.EncodeToUtf8(data);
        codec.EncodeToChars(data, new char[text.Length]);
        codec.DecodeFromChars(text);
        codec.DecodeFromUtf8(utf8, new byte[length]);
        codec.IsValid(text);
    });
}
