using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>Builds methods that pass their arguments on to another method.</summary>
internal static class Calls
{
    /// <summary>Gives the method a body that calls <paramref name="target"/> with its parameters, and then any more arguments.</summary>
    public static Member ForwardingTo(this Member method, string target, params string[] more) =>
        method.WithBody(Call(target, [.. method.Parameters.Select(Pass), .. more]));

    /// <summary>An explicit implementation that calls a public method, and has any more parameters after that method's.</summary>
    public static Member Implementing(this Member callee, string contract, params Parameter[] more)
    {
        string call = Call(Member.CalleeName, [.. callee.Parameters.Select(PassUnchecked)]);
        return callee.Calling(callee, call).Of(contract) with { Parameters = [.. callee.Parameters, .. more] };
    }

    /// <summary>
    /// The overload for a string of a method that reads chars. A span would take a null string for an empty text, and on
    /// .NET Framework a string does not convert to a span at all.
    /// </summary>
    public static Member StringTwin(this Member method, string target, params string[] more)
    {
        bool isTry = method.Type == TypeNames.Bool;
        Parameter text = method.Parameters[0] with { Type = TypeNames.String, OnNull = isTry ? OnNull.ReturnsFalse : OnNull.Throws };
        string span = $"global::System.MemoryExtensions.AsSpan({Pass(text)})";
        string call = Call(target, [span, .. method.Parameters.Skip(1).Select(Pass), .. more]);

        // Null is tested after the call, because the call is what assigns the out parameters.
        return method.WithFirst(text).WithBody(isTry ? $"{call} && {text.Name} != null" : call);
    }

    private static string Call(string target, string[] arguments) => $"{target}({string.Join(", ", arguments)})";

    private static string PassUnchecked(Parameter parameter) => parameter.IsOut ? "out " + parameter.Name : parameter.Name;

    private static string Pass(Parameter parameter) => parameter.OnNull == OnNull.Throws
        ? $"{parameter.Name} ?? throw new {TypeNames.ArgumentNullException}(\"{parameter.Name}\")"
        : PassUnchecked(parameter);
}
