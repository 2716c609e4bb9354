using System.Runtime.CompilerServices;
using Base64Gen.CompilerServices;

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

    private static readonly Lock TagLock = new();
    private static Type s_lastTag = typeof(int);

    public static TheoryData<string> SmallCallNames => [.. SmallCalls.Keys];

    [Theory]
    [MemberData(nameof(SmallCallNames))]
    public void Any_kind_of_call_leads_to_the_kernels_by_the_ten_thousandth(string kind)
    {
        foreach (Codec codec in new[] { Unused(Codecs.Base64.Instance), Unused(Codecs.Base58.Instance) })
        {
            for (int call = 1; call < MostCalls; call++)
                SmallCalls[kind](codec);
            Assert.Equal(0, AnswersToEveryMember(codec));
        }
    }

    [Fact]
    public void A_codec_starts_on_the_first_call_code_and_leaves_it_by_its_first_MiB()
    {
        Codec codec = Unused(Codecs.Base64Mime.Instance);
        Assert.Equal(6, AnswersToEveryMember(codec));

        for (int piece = 0; piece < 16; piece++)
            codec.EncodeToString(new byte[64 * 1024]);
        Assert.Equal(0, AnswersToEveryMember(codec));
    }

    [Fact]
    public void A_number_past_the_limit_is_refused_on_a_first_call()
    {
        Assert.False(Unused(Codecs.Base58.Instance).TryEncodeToChars(new byte[16_385], new char[30_000], out _));
        Assert.Equal(DecodeErrorKind.TooLong, Unused(Codecs.Base58.Instance).Validate(new string('1', 16_385)).Kind);
    }

    [ModuleInitializer]
    internal static void LeaveTheFirstCallsToTheTestsThatAskForThem() => Zoo.HandOverAll();

    private static int AnswersToEveryMember(Codec codec)
    {
        var counter = new FirstCallCounter(codec);
        int before = counter.Answers;
        string text = codec.EncodeToString([1, 2, 3]);
        byte[] utf8 = codec.EncodeToUtf8([1, 2, 3]);
        codec.EncodeToChars([1, 2, 3], new char[8]);
        codec.DecodeFromChars(text);
        codec.DecodeFromUtf8(utf8, new byte[8]);
        codec.IsValid(text);
        return counter.Answers - before;
    }

    /// <summary>Calls are counted for each type of constants, so a new type makes a codec that nobody has called.</summary>
    private static Codec Unused(Codec codec)
    {
        lock (TagLock)
        {
            s_lastTag = typeof(ValueTuple<>).MakeGenericType(s_lastTag);
            Type kernel = typeof(Kernel<>).MakeGenericType(typeof(Tagged<,>).MakeGenericType(codec.Alphabet.GetType(), s_lastTag));
            return (Codec)kernel.GetProperty(nameof(Kernel<>.Instance)).GetValue(null);
        }
    }

    private readonly struct Tagged<TAlphabet, TTag> : IAlphabet
        where TAlphabet : struct, IAlphabet
    {
        public AlphabetTraits Traits => default(TAlphabet).Traits;

        public int Radix => default(TAlphabet).Radix;

        public int GroupBytes => default(TAlphabet).GroupBytes;

        public int GroupSymbols => default(TAlphabet).GroupSymbols;

        public int LineLength => default(TAlphabet).LineLength;

        public ReadOnlySpan<byte> Symbols => default(TAlphabet).Symbols;

        public ReadOnlySpan<byte> Values => default(TAlphabet).Values;

        public ReadOnlySpan<byte> Punctuation => default(TAlphabet).Punctuation;

        public ReadOnlySpan<byte> Plan => default(TAlphabet).Plan;
    }
}
