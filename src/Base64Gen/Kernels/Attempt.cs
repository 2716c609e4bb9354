namespace Base64Gen.Kernels;

/// <summary>What the fast path made of a text: all of it, or a start from which the full rules go on.</summary>
internal readonly struct Attempt
{
    /// <summary>Both cases share one number, so that the result stays in a register.</summary>
    private readonly int _bytesOrComplement;

    [MethodImpl(AggressiveInlining)]
    private Attempt(int bytesOrComplement) => _bytesOrComplement = bytesOrComplement;

    /// <summary>Nothing was decoded.</summary>
    public static Attempt Declined { [MethodImpl(AggressiveInlining)] get => StoppedAt(0); }

    public bool IsDone { [MethodImpl(AggressiveInlining)] get => _bytesOrComplement >= 0; }

    /// <summary>If done, the bytes in the text.</summary>
    public int Bytes { [MethodImpl(AggressiveInlining)] get => _bytesOrComplement; }

    /// <summary>If not done, the symbols that were decoded: some whole groups at the start of the text.</summary>
    public int SymbolsRead { [MethodImpl(AggressiveInlining)] get => ~_bytesOrComplement; }

    [MethodImpl(AggressiveInlining)]
    public static Attempt Done(int bytes) => new(bytes);

    [MethodImpl(AggressiveInlining)]
    public static Attempt StoppedAt(int symbolsRead) => new(~symbolsRead);
}
