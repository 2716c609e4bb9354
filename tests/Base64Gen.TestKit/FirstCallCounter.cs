using System.Reflection;
using Base64Gen.Kernels.FirstCalls;

namespace Base64Gen.TestKit;

/// <summary>Reads how many of a codec's calls the first-call code has answered.</summary>
public sealed class FirstCallCounter(Codec codec)
{
    private readonly FieldInfo _answers =
        typeof(FirstCallBudget<>).MakeGenericType(codec.Alphabet.GetType()).GetField(nameof(FirstCallBudget<>.Answers));

    public int Answers => (int)_answers.GetValue(null);
}
