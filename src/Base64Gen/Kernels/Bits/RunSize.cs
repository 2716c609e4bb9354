namespace Base64Gen.Kernels.Bits;

// What a caller knows of a run's length. The JIT settles a test of a type before it inlines either branch.

/// <summary>At most <see cref="Symbols"/> symbols: one AVX-512 step.</summary>
internal readonly struct ShortRun
{
    public const int Symbols = 64;
}

/// <summary>More than <see cref="ShortRun.Symbols"/> symbols.</summary>
internal readonly struct LongRun;

/// <summary>Any length.</summary>
internal readonly struct AnyRun;
