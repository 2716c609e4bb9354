using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Testing;

/// <summary>The laws that every codec obeys. <see cref="Check(Codec)"/> is a whole property test.</summary>
public static class CodecLaws
{
    private static readonly (string Name, Func<Codec, Property> Law)[] All =
    [
        (nameof(RoundTrip), RoundTrip),
        (nameof(Lengths), Lengths),
        (nameof(OutputStaysInAlphabet), OutputStaysInAlphabet),
        (nameof(CanonicalDecoding), CanonicalDecoding),
        (nameof(TryMethodsNeverThrow), TryMethodsNeverThrow),
        (nameof(EntryPointsAgree), EntryPointsAgree),
        (nameof(AnyCuttingAgrees), AnyCuttingAgrees),
        (nameof(ExactAndShortBuffers), ExactAndShortBuffers),
        (nameof(NoAllocation), NoAllocation),
    ];

    /// <summary>Checks every law on new random cases, for the codec's kernels and for the code that serves its first calls.</summary>
    /// <exception cref="CodecLawException">A law fails. The message has a shrunk counterexample and the seed that replays it.</exception>
    public static void Check(Codec codec) => Check(codec, LawRun.NewSeed());

    /// <summary>Checks every law on the cases that a seed gives.</summary>
    /// <exception cref="CodecLawException">A law fails. The message has a shrunk counterexample and the seed.</exception>
    public static void Check(Codec codec, ulong seed)
    {
        ArgumentNullException.ThrowIfNull(codec);
        CheckAll(codec, new LawRun(TypeName.Of(codec), seed, $"Replay with CodecLaws.Check(codec, seed: {seed})."));
    }

    /// <summary>
    /// Checks a codec against the code that it replaces: both write the same text, and each reads the other's. The inputs reach
    /// every symbol and every kind of ending, and are the same in every run.
    /// </summary>
    /// <param name="codec">The new codec.</param>
    /// <param name="encode">The old encoder.</param>
    /// <param name="decode">The old decoder, if there is one.</param>
    /// <param name="byteLength">The length of every input, if the old code takes only that many bytes.</param>
    /// <exception cref="CodecLawException">
    /// The two differ. The message has a shrunk input, both texts, and the change to the declaration if it can tell which.
    /// </exception>
    public static void CheckAgainst(Codec codec, Func<byte[], string> encode, Func<string, byte[]>? decode = null, int? byteLength = null)
    {
        ArgumentNullException.ThrowIfNull(codec);
        ArgumentNullException.ThrowIfNull(encode);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(byteLength ?? 1, nameof(byteLength));
        new OldCodec(codec, encode, decode, byteLength).Check(LawRun.Unchanging(TypeName.Of(codec)));
    }

    /// <summary>Decoding gives back what was encoded.</summary>
    public static Property RoundTrip(Codec codec) => ForData(codec, EncodingLaws.RoundTrip);

    /// <summary>No result is longer than the length methods say, and they are exact where the packing allows.</summary>
    public static Property Lengths(Codec codec) => ForData(codec, EncodingLaws.Lengths);

    /// <summary>Encoding writes only symbols, its padding or count digit, and separators between full lines.</summary>
    public static Property OutputStaysInAlphabet(Codec codec) => ForData(codec, EncodingLaws.OutputStaysInAlphabet);

    /// <summary>
    /// A codec accepts only what it would write, apart from the variations that its declaration allows.
    /// </summary>
    public static Property CanonicalDecoding(Codec codec) => ForText(codec, DecodingLaws.Canonical);

    /// <summary>No text makes a Try method, <c>IsValid</c> or <c>Validate</c> throw.</summary>
    public static Property TryMethodsNeverThrow(Codec codec) => ForText(codec, DecodingLaws.TryMethodsNeverThrow);

    /// <summary>The string, span, UTF-8, UTF-16, in-place and stream forms give the same bytes and verdict.</summary>
    public static Property EntryPointsAgree(Codec codec) => ForBoth(codec, EncodingLaws.EntryPointsAgree, DecodingLaws.EntryPointsAgree);

    /// <summary>However the source and the destination are split between calls, the bytes and any error are the same.</summary>
    public static Property AnyCuttingAgrees(Codec codec) => ForBoth(codec, CuttingLaws.Encoding, CuttingLaws.Decoding);

    /// <summary>
    /// A destination of exactly the right size works whatever it held, a shorter one is refused, and nothing past the result is
    /// touched.
    /// </summary>
    public static Property ExactAndShortBuffers(Codec codec) => ForBoth(codec, BufferLaws.EncodingFits, BufferLaws.DecodingFits);

    /// <summary>The span methods allocate nothing, on failure too.</summary>
    public static Property NoAllocation(Codec codec) =>
        ForBoth(codec, BufferLaws.EncodingAllocatesNothing, BufferLaws.DecodingAllocatesNothing);

    internal static void CheckAll(Codec codec, LawRun run)
    {
        CheckPath(CodePaths.HandOver(codec), run, "");
        if (CodePaths.FirstCallTwin(codec) is { } twin)
            CheckPath(twin, run, ", on a first call");
    }

    private static void CheckPath(Codec codec, LawRun run, string path)
    {
        foreach ((string name, Func<Codec, Property> law) in All)
            run.Check(name, law(codec), input => Show.Input(input) + path);
    }

    private static Property ForData(Codec codec, Action<Codec, byte[]> law) =>
        Prop.ForAll(CodecArbitraries.Data(codec), data => law(codec, data));

    private static Property ForText(Codec codec, Action<Codec, string> law) =>
        Prop.ForAll(CodecArbitraries.NearlyValidText(codec), text => law(codec, text));

    private static Property ForBoth(Codec codec, Action<Codec, byte[]> encoding, Action<Codec, string> decoding) =>
        ForData(codec, encoding).And(ForText(codec, decoding));
}
