using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit;

/// <summary>The pieces of a method's body that act on a parameter's <see cref="OnNull"/>.</summary>
internal static class Expressions
{
    /// <summary>The parameter as an argument.</summary>
    public static string Pass(Parameter parameter)
    {
        if (parameter.IsOut)
            return "out " + parameter.Name;
        if (parameter.OnNull == OnNull.Throws)
            return $"{parameter.Name} ?? throw new {TypeNames.ArgumentNullException}(\"{parameter.Name}\")";
        return parameter.Name;
    }

    /// <summary>.NET Framework has no conversion from a string to a span.</summary>
    public static string AsSpan(Parameter text) => $"global::System.MemoryExtensions.AsSpan({Pass(text)})";

    /// <summary>The call comes first, on an empty span, so that it clears the <c>out</c> parameters.</summary>
    public static string FalseForNull(string call, Parameter text) =>
        text.OnNull == OnNull.ReturnsFalse ? $"{call} && {text.Name} != null" : call;
}
