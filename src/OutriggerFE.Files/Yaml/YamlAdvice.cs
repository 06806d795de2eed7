using OutriggerFE.Buildings;
using YamlDotNet.Core;

namespace OutriggerFE.Files.Yaml;

/// <summary>Says where and why a text is not YAML, in words for someone who has never read its rules.</summary>
internal static class YamlAdvice
{
    public static string TooDeep => $"the model is nested deeper than the limit of {InputLimits.ModelDepth} levels";

    /// <summary>Refuses deep brackets first, because the parser looks ahead through them in quadratic time.</summary>
    public static void CheckNesting(string text)
    {
        if (text.AsSpan().Count('[') + text.AsSpan().Count('{') > 1000 && Brackets(text).Deepest > 1000)
        {
            throw new InputException(TooDeep, line: Brackets(text).Unclosed?.Line);
        }
    }

    public static Fault Explain(Exception error, string text, int lineReached)
    {
        var lines = text.Split('\n');
        var reported = error is YamlException yaml ? (int)yaml.End.Line : 1;
        var line = Math.Clamp(Math.Max(reported, lineReached), 1, lines.Length);
        if (Brackets(text).Unclosed is var (bracket, opened) && (opened <= line || error is not YamlException))
        {
            return new($"a '{bracket}' is never closed; add its '{(bracket == '[' ? ']' : '}')}'", Line: opened);
        }

        for (var near = Math.Max(line - 1, 1); near <= Math.Min(line + 1, lines.Length); near++)
        {
            if (lines[near - 1].AsSpan().TrimStart(' ') is ['\t', ..])
            {
                return new("this line is indented with a tab; YAML needs spaces", Line: near);
            }
        }

        var cause = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
        return new(
            $"this is not valid YAML{cause}; check that keys line up, that a space follows each colon, "
                + "and that text with any of : # [ ] { } * & % @ is in quotes",
            Line: line
        );
    }

    // The innermost bracket that is left open or closed by the wrong kind, outside comments and quotes.
    private static ((char Bracket, int Line)? Unclosed, int Deepest) Brackets(string text)
    {
        Stack<(char Bracket, int Line)> open = [];
        var line = 1;
        var deepest = 0;
        var until = '\0';
        var previous = '\n';
        foreach (var c in text)
        {
            if (c == '\n')
            {
                line++;
                until = '\0';
            }
            else if (until != '\0')
            {
                until = c == until ? '\0' : until;
            }
            else if (c is '#' or '"' or '\'' && (char.IsWhiteSpace(previous) || previous is '[' or '{' or ',' or ':'))
            {
                until = c == '#' ? '\n' : c;
            }
            else if (c is '[' or '{')
            {
                open.Push((c, line));
                deepest = Math.Max(deepest, open.Count);
            }
            else if (c is ']' or '}' && open.TryPop(out var last) && last.Bracket != (c == ']' ? '[' : '{'))
            {
                return (last, deepest);
            }

            previous = c;
        }

        return (open.Count > 0 ? open.Peek() : null, deepest);
    }
}
