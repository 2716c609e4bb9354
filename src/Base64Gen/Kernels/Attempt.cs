using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels;

/// <summary>What the fast path made of a text: all of it, or a start from which the full rules go on.</summary>
internal readonly struct Attempt
{
    /// <summary>All of it is one number, so that it stays in a register: | stopped: 1 | read: 31 | written: 32 |.</summary>
    private readonly long _bits;

    [MethodImpl(AggressiveInlining)]
    private Attempt(long bits) => _bits = bits;

    /// <summary>Nothing was decoded.</summary>
    public static Attempt Declined { [MethodImpl(AggressiveInlining)] get => new(long.MinValue); }

    public bool IsDone { [MethodImpl(AggressiveInlining)] get => _bits >= 0; }

    /// <summary>If it is not done, the characters that were decoded: some whole groups at the start of the text.</summary>
    public int Read { [MethodImpl(AggressiveInlining)] get => (int)(_bits >> 32) & int.MaxValue; }

    /// <summary>The bytes of all that was decoded.</summary>
    public int Written { [MethodImpl(AggressiveInlining)] get => (int)_bits; }

    [MethodImpl(AggressiveInlining)]
    public static Attempt Done(int written) => new((uint)written);

    [MethodImpl(AggressiveInlining)]
    public static Attempt StoppedAt(int read, int written) => new(long.MinValue | ((long)read << 32) | (uint)written);

    /// <summary>Stopped after this many symbols, which are whole groups with nothing between them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Attempt StoppedAfter<TAlphabet>(nuint symbols)
        where TAlphabet : struct, IAlphabet =>
        StoppedAt((int)symbols, (int)((uint)symbols / (uint)default(TAlphabet).GroupSymbols) * default(TAlphabet).GroupBytes);

    /// <summary>This attempt at a later part of the text, as an attempt at the whole.</summary>
    [MethodImpl(AggressiveInlining)]
    public Attempt After(int read, int written) => IsDone ? Done(written + Written) : StoppedAt(read + Read, written + Written);
}
