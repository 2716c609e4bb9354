namespace Base64Gen.Benchmarks;

/// <summary>Makes each call on data of another length, from 16 to 48 bytes, in a seeded order too long for a processor to learn.</summary>
internal static class MixedLengths
{
    public const int Mean = (Least + Most) / 2;

    private const int Least = 16;
    private const int Most = 48;
    private const int Turns = 1 << 16;

    private static byte[] s_order;
    private static Buffers[] s_byLength;
    private static uint s_turn;

    public static Subject Of(Subject subject) => subject with
    {
        Name = $"{subject.Name}, mixed lengths",
        Calls = typeof(Calls<>).MakeGenericType(subject.Calls),
        Placement = Placement.Staggered,
    };

    /// <summary>The first turn takes the given buffers, so that its result can be checked.</summary>
    public static void Prepare(Buffers first, Func<int, Buffers> create)
    {
        s_byLength = [first, .. Enumerable.Range(Least, Most - Least + 1).Select(create)];
        var random = new Random(Turns);
        s_order = [0, .. Enumerable.Range(1, Turns - 1).Select(_ => (byte)random.Next(1, s_byLength.Length))];
    }

    [MethodImpl(AggressiveInlining)]
    private static Buffers Next() => s_byLength[s_order[s_turn++ % Turns]];

    private readonly struct Calls<TCalls> : ICalls
        where TCalls : struct, ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeUtf8(Buffers b) => TCalls.EncodeUtf8(Next());

        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => TCalls.EncodeChars(Next());

        [MethodImpl(AggressiveInlining)]
        public static int DecodeUtf8(Buffers b) => TCalls.DecodeUtf8(Next());

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => TCalls.DecodeChars(Next());
    }
}
