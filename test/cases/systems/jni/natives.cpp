static const JNINativeMethod methods[] = {
    {"open", "(Ljava/lang/String;)J", (void *)open},
    // {"hidden", "()V", nullptr},
    {(char *)"close", (char *)"(J)V", (void *)close},
};
